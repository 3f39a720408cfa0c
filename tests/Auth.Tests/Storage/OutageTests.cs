using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.Storage;

public class OutageTests
{
    [Theory, InlineData("database"), InlineData("jwt")]
    public async Task An_outage_is_503_clears_no_cookie_and_ends_without_a_restart(string strategy)
    {
        await using var cluster = await Machine.NewClusterAsync();
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres, cluster.ConnectionString);
        await using var server = await TestAuthServer.StartAsync(database, $"Auth__Session__Strategy={strategy}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        await browser.SignInByFormAsync(mira);
        await browser.WhoAmIAsync();

        await cluster.StopAsync();
        var (session, v4) = (await browser.GetAsync("session"), await browser.SignInByFormAsync(mira, AuthJsVersion.V4));
        Reply[] api =
        [
            await browser.GetAsync("v1/me"), await browser.DeleteAsync("v1/sessions/current"), await browser.GetAsync("/health/ready"),
            await server.NewClient().SignInAsync(mira.Email, "wrong"), await browser.PostAsync("v1/users", new { username = "noor", password = mira.Password }),
        ];
        Reply[] others = [session, v4, await browser.PostFormAsync("signout", client: AuthJsVersion.V5), await browser.GetAsync("account")];
        var live = await browser.GetAsync("/health/live");
        await cluster.StartAsync();

        api.Should().AllSatisfy(reply => reply.ShouldFailWith(503, "service_unavailable"));
        api.Concat(others).Should().AllSatisfy(reply => (reply.Status, reply.Header("Retry-After"), reply.Cookies.Count).Should().Be((503, "5", 0)));
        session.Text.Should().Be("null", "a client could take any object for a session");
        v4["url"].Should().Be($"{server.BaseUrl}/error?error=Configuration&code=service_unavailable");
        live.ShouldBe(200);
        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        await server.SignInAsync(mira);
    }
}
