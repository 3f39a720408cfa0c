using System.Text.Json.Nodes;
using Auth.Infrastructure.Sessions;
using Auth.Infrastructure.Storage;
using Auth.Tests.Admin;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Import;

public class OldCookieTests
{
    private const string Nora = "857c9c38-24c7-46bf-9b70-76c92afcdd91";
    private const string Wrenna = "fc791d48-bcdb-4346-8b1e-283fd550e846";

    private static readonly JsonNode Samples = Imports.ReadFixture("jwe.json");
    private static readonly JsonNode[] Cases = [.. Samples["cases"]!.AsArray().OfType<JsonNode>()];
    private static readonly string[] Secrets = [$"AUTH_SECRET={Samples["secrets"]![1]}", $"AUTH_SECRET_1={Samples["secrets"]![0]}"];

    [Theory, OnBothDatabases("database"), OnBothDatabases("jwt")]
    public async Task Cookies_that_Auth_js_made_become_sessions_and_damaged_ones_do_not(Engine engine, string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. Secrets, $"Auth__Session__Strategy={strategy}"]);
        await using var secure = await server.StartAnotherAsync("AUTH_URL=https://auth.example.test");
        server.ImportText("id,username\n" + string.Concat(Cases.Select(sample => sample["userId"]!.ToString()).Distinct().Select(id => $"{id},user-{id}\n")));

        foreach (var sample in Cases)
        {
            var name = (string)sample["name"]!;
            var browser = BrowserWith(((string)sample["cookies"]![0]!["name"]!).StartsWith("__Secure-", StringComparison.Ordinal) ? secure : server, name);
            var expected = (bool)sample["accept"]! ? (string?)sample["userId"] : null;

            (await browser.WhoAmIAsync()).Should().Be(expected, name);
            (await browser.WhoAmIAsync()).Should().Be(expected, "{0} was written again", name);
        }

        (await server.Database.CountAsync("auth_sessions")).Should().Be(Cases.Count(sample => (bool)sample["accept"]!));
    }

    [Theory]
    [InlineData("""{"sub": 42}""", "42"), InlineData("""{"id": "42"}""", "42"), InlineData("""{"id": 42}""", "42"), InlineData("""{"sub": "7", "id": "42"}""", null)]
    public async Task A_cookie_names_its_user_by_sub_or_else_by_id_in_text_or_as_a_number(string claims, string? expected)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        server.ImportText("id,username\n42,ann");
        var token = JsonNode.Parse(claims)!;
        (token["iat"], token["exp"]) = (server.Clock.GetUtcNow().ToUnixTimeSeconds() - 60, server.Clock.GetUtcNow().ToUnixTimeSeconds() + 3600);

        var cookie = server.Services.GetRequiredService<AuthJsTokens>().Encrypt(token.ToJsonString(), AuthJsVersion.V5, Imports.Cookie);

        (await server.Browser(cookie).WhoAmIAsync()).Should().Be(expected);
    }

    [Theory, OnBothDatabases]
    public async Task A_sign_out_a_reset_or_a_new_factor_kills_every_copy_that_was_not_adopted(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Secrets);
        Func<TestClient, Task>[] endings =
        [
            async adopted => (await adopted.PostFormAsync("signout")).ShouldBe(302),
            async _ => (await BrowserWith(server, "v5-older-secret").PostFormAsync("signout")).ShouldBe(302),
            async _ =>
            {
                await server.NewClient().PostAsync("v1/password-resets", new { email = "wrenna@example.test" });
                var mail = await server.Mail.NextAsync("wrenna@example.test", "Reset");
                (await server.NewClient().PostAsync("v1/password-resets/complete", new { token = mail.Token, newPassword = TestAuthServer.Password })).ShouldBe(204);
            },
            async _ => await server.EnrolTotpAsync(await server.SignInAsync(new TestUser(Wrenna, "wrenna@example.test", Imports.Password))),
        ];

        foreach (var end in endings)
        {
            await server.ForgetEveryoneAsync();
            server.ImportText($"id,email,password\n{Wrenna},wrenna@example.test,HASH\n{Nora},nora@example.test,HASH");
            var adopted = BrowserWith(server, "v5-plain");
            (await adopted.WhoAmIAsync()).Should().Be(Wrenna);

            await end(adopted);

            (await BrowserWith(server, "v4-plain").WhoAmIAsync()).Should().BeNull();
            (await BrowserWith(server, "v5-older-secret").WhoAmIAsync()).Should().BeNull();
            (await BrowserWith(server, "v5-v4-cookie-name").WhoAmIAsync()).Should().Be(Nora, "the cut-off is one user's");
        }
    }

    [Theory, OnBothDatabases]
    public async Task An_adopted_cookie_stays_dead_once_it_has_ended_even_after_another_import(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. Secrets, "Auth__Session__MaxAge=2.00:00:00"]);
        var users = $"id,username\n{Wrenna},wrenna\n{Nora},nora";
        server.ImportText(users);
        var browser = BrowserWith(server, "v5-plain");
        await browser.WhoAmIAsync();
        var rewritten = browser.Cookies[Imports.Cookie];
        (await BrowserWith(server, "v5-v4-cookie-name").WhoAmIAsync()).Should().Be(Nora);

        await browser.PostFormAsync("signout");
        (await server.Browser(rewritten).WhoAmIAsync()).Should().BeNull();
        server.Clock.Advance(TimeSpan.FromDays(3));
        await server.Services.GetRequiredService<Sweeper>().SweepAsync(CancellationToken.None);
        server.ImportText(users);

        (await BrowserWith(server, "v5-plain").WhoAmIAsync()).Should().BeNull("it was signed out");
        (await BrowserWith(server, "v5-v4-cookie-name").WhoAmIAsync()).Should().BeNull("it expired");
    }

    [Theory, OnBothDatabases]
    public async Task Cookies_are_adopted_only_for_imported_users_who_are_not_banned_and_only_within_the_window(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Secrets);
        (await BrowserWith(server, "v5-plain").WhoAmIAsync()).Should().BeNull("there is no such user yet");
        var users = $"id,username,banned\n{Wrenna},wrenna,no\n{Nora},nora,yes\n2,lucja,no";
        server.ImportText(users);
        await server.Database.RunAsync("UPDATE auth_users SET imported_at = NULL WHERE id = '2'; UPDATE auth_users SET banned_at = NULL");

        (await BrowserWith(server, "v5-integer-id").WhoAmIAsync()).Should().BeNull("that user was not imported");
        (await BrowserWith(server, "v5-v4-cookie-name").WhoAmIAsync()).Should().BeNull("lifting a ban brings no cookie back");

        server.Clock.Advance(TimeSpan.FromDays(29));
        var inTime = BrowserWith(server, "v5-plain");
        (await inTime.WhoAmIAsync()).Should().Be(Wrenna);

        server.Clock.Advance(TimeSpan.FromDays(2));
        server.ImportText(users);
        (await BrowserWith(server, "v4-plain").WhoAmIAsync()).Should().BeNull("a second import does not open the window again");
        (await inTime.WhoAmIAsync()).Should().Be(Wrenna);
    }

    [Theory, OnBothDatabases]
    public async Task Simultaneous_requests_with_one_old_cookie_make_one_session(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Secrets);
        server.ImportText($"id,username\n{Wrenna},wrenna");

        var seen = await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => BrowserWith(server, "v4-plain").WhoAmIAsync()));

        seen.Should().AllBe(Wrenna);
        (await server.Database.CountAsync("auth_sessions")).Should().Be(1);
    }

    [Theory, OnBothDatabases]
    public async Task Neither_a_sign_in_over_an_old_cookie_nor_signing_everyone_out_leaves_it_to_be_adopted(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Secrets);
        server.ImportText($"id,username\n{Wrenna},wrenna\n{Nora},nora");
        var root = await server.RegisterAdminAsync();

        await BrowserWith(server, "v5-plain").SignInByFormAsync(root);
        (await BrowserWith(server, "v5-plain").WhoAmIAsync()).Should().BeNull();

        (await (await server.SignInAsync(root)).DeleteAsync("v1/admin/sessions")).ShouldBe(204);
        (await BrowserWith(server, "v5-v4-cookie-name").WhoAmIAsync()).Should().BeNull();
    }

    private static TestClient BrowserWith(TestAuthServer server, string name)
    {
        var browser = server.NewClient();
        foreach (var cookie in Cases.Single(sample => (string?)sample["name"] == name)["cookies"]!.AsArray())
        {
            browser.Cookies[(string)cookie!["name"]!] = (string)cookie["value"]!;
        }

        return browser;
    }
}
