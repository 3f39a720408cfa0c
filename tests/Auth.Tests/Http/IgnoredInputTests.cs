using Auth.Tests.Admin;
using Auth.Tests.Harness;

namespace Auth.Tests.Http;

public class IgnoredInputTests
{
    [Theory, OnBothDatabases]
    public async Task Input_is_refused_where_ignoring_it_would_change_the_meaning(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterVerifiedAsync());
        var (session, her) = (await server.SignInAsync(mira), $"v1/admin/users/{mira.Id}");
        var before = (await admin.GetAsync(her)).Text;
        (string Method, string Route, object? Body)[] requests =
        [
            ("DELETE", "v1/admin/sessions?userId=nobody", null), ("DELETE", "v1/admin/sessions?user_id=", null), ("DELETE", "v1/admin/sessions", new { email = "a@b.test" }),
            ("DELETE", "v1/admin/sessions", new StringContent("userId=nobody")), ("DELETE", $"{her}/sessions?sessionId=1", null),
            ("DELETE", $"{her}/second-factors?type=totp", null), ("DELETE", $"{her}?dryRun=true", null),
            ("PATCH", her, new { banned = true }), ("PATCH", her, new { emailVerified = false }), ("PATCH", her, new { name = "M", roles = new[] { "admin" } }),
            ("PATCH", her, new { password = "a new password of hers" }), ("PATCH", $"{her}?name=Mira", null), ("PATCH", her, new { active = false }),
            ("POST", $"{her}/ban", new { expiresAt = "2040-01-01" }), ("POST", "v1/admin/api-keys", new { name = "Reports", scopes = "read" }),
            ("POST", "v1/admin/users", new { email = "noor@example.test", email_verified = false }), ("POST", "v1/admin/users", new { email = "noor@example.test", role = "staff" }),
            ("GET", "v1/admin/users?email=noor@example.test", null), ("GET", "v1/admin/users?page=2", null), ("GET", "v1/admin/audit?userid=nobody", null),
            ("DELETE", "v1/admin/sessions?accountId=x", null), ("DELETE", $"v1/admin/sessions?who={mira.Id}", null), ("PATCH", her, new { status = "banned" }),
            ("PATCH", her, new { suspend = true }), ("PATCH", her, new { verified = false }), ("PATCH", her, new { user = new { banned = true } }),
            ("DELETE", "v1/me/sessions?includeCurrent=true", null), ("DELETE", "v1/me/sessions?id=1", null),
        ];

        foreach (var (method, route, body) in requests)
        {
            var reply = await admin.SendAsync(method, route, body);
            (reply.Status, (string?)reply.Json?["code"]).Should().Be((400, "unknown_parameter"), "{0} {1} {2}", method, route, body);
        }

        (await admin.GetAsync(her)).Text.Should().Be(before);
        (await session.GetAsync("v1/me")).ShouldBe(200);
    }

    [Theory, OnBothDatabases]
    public async Task Harmless_extras_pass(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync());
        var her = $"v1/admin/users/{mira.Id}";
        await admin.SetRolesAsync(mira, "a", "b");
        await admin.PostAsync($"{her}/ban", new { reason = "Spam", expiresAt = (string?)null, ticket = 7 });
        var asRead = (await admin.GetAsync(her)).Json!["user"]!;
        asRead["name"] = "Mira";

        (await admin.PatchAsync($"{her}?_=1", asRead)).ShouldBe(200)["name"].Should().Be("Mira");
        (await admin.PatchAsync(her, new { banned = true, emailVerified = false, comment = "as it is" })).ShouldBe(200);
        (await admin.GetAsync("v1/admin/users?_=123&utm_source=mail&requestId=0198f2a4-7c1e-7d52-9c3a-5b1e0f6a2d44")).ShouldBe(200);
        (await admin.DeleteAsync("v1/admin/sessions?trace=1", new { reason = "Incident" })).ShouldBe(204);
    }
}
