using System.Text.Json.Nodes;
using Auth.Tests.Harness;

namespace Auth.Tests.AuthJs;

public class NextAuthClientTests
{
    [Theory]
    [OnBothDatabases("v4", "database"), OnBothDatabases("v4", "jwt"), OnBothDatabases("v5", "database"), OnBothDatabases("v5", "jwt")]
    public async Task An_unmodified_client_signs_in_holds_a_session_and_signs_out(Engine engine, string version, string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Session__Strategy={strategy}");
        var mira = await server.RegisterAsync();

        var seen = JsonNode.Parse(await NodeScript.RunAsync("next-auth-client.js", version, server.BaseUrl, mira.Email, mira.Password))!;

        ((string?)seen["providers"]!["credentials"]!["type"]).Should().Be("credentials");
        seen["before"].Should().BeNull();
        foreach (var failure in new[] { seen["wrongPassword"]!, seen["noPassword"]! })
        {
            ((string?)failure["error"]).Should().Be("CredentialsSignin");
            ((int)failure["status"]!).Should().Be(version == "v4" ? 401 : 200);
        }

        ((bool)seen["rightPassword"]!["ok"]!).Should().BeTrue();
        seen["rightPassword"]!["error"].Should().BeNull();
        ((string?)seen["pageAfterSignIn"]).Should().Be($"{server.Origin}/dashboard?tab=a%20b");
        ((string?)seen["session"]!["user"]!["id"]).Should().Be(mira.Id);
        ((string?)seen["pageAfterSignOut"]).Should().Be($"{server.Origin}/goodbye");
        seen["after"].Should().BeNull();

        var thief = server.NewClient();
        var name = version == "v4" ? NextAuthJwt.V4Cookie : NextAuthJwt.V5Cookie;
        thief.Cookies[name] = (string)seen["cookies"]![name]!;
        (await thief.WhoAmIAsync()).Should().BeNull("a copy of the cookie dies with the sign-out");
    }
}
