using System.Text;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Watching;

public class LogSecrecyTests
{
    private const string Pepper = "a-pepper-that-no-log-may-hold";
    private const string Guess = "a wrong guess 93";
    private const string Changed = "amber kettle meadow 12";

    private readonly List<string> _secrets =
        [TestAuthServer.Secret, TestAuthServer.Password, LinkSteps.NewPassword, Pepper, Guess, Changed, FakeSystem.Secret, Slapd.SearchPassword, OAuthProviders.ClientSecret];

    [Theory, InlineData(Engine.Sqlite, "jwt"), InlineData(Engine.Postgres, "database")]
    public async Task No_flow_leaves_a_password_token_or_secret_in_the_log_or_the_audit_log(Engine engine, string strategy)
    {
        await using var slapd = await Slapd.StartAsync();
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        var origins = await OAuthProviders.StartAsync();
        await using var server = await TestAuthServer.StartAsync(engine,
        [
            "Logging__LogLevel__Default=Trace", $"Auth__Session__Strategy={strategy}", "Auth__Passwords__PepperId=1", $"Auth__Passwords__Peppers__1={Pepper}",
            Wallet.Setting, .. slapd.AsProvider(), .. legacy.AsProvider(), .. origins.Oidc(), .. origins.OAuth(),
        ]);

        await UsePasswordsAndLinksAsync(server);
        await UseFactorsAndKeysAsync(server);
        await UseProvidersAsync(server, legacy);
        await FailAsync(server);

        _secrets.AddRange((await server.Mail.AllAsync()).Where(mail => mail.Link.Contains("token=")).Select(mail => mail.Token));
        _secrets.AddRange((await server.Database.QueryAsync("SELECT password_hash FROM auth_users WHERE password_hash IS NOT NULL")).Select(row => (string)row[0]));
        var audit = string.Join('\n', (await server.Database.QueryAsync("SELECT detail FROM auth_audit")).Select(row => row[0]));
        server.Log.Text.Should().ContainAll("Debug: ", "SignInWithCredentials: invalid_credentials", "A sign-in with acme failed", "A request failed");
        foreach (var secret in _secrets) (server.Log.Text + audit).Should().NotContainAny(secret, Uri.EscapeDataString(secret));
    }

    private async Task UsePasswordsAndLinksAsync(TestAuthServer server)
    {
        var (noor, browser) = (await server.RegisterVerifiedAsync("noor@example.test"), server.NewClient());
        (await browser.SignInByFormAsync(noor)).ShouldBe(302);
        (await browser.WhoAmIAsync()).Should().Be(noor.Id);
        _secrets.AddRange(browser.Cookies.Where(cookie => !cookie.Key.Contains("callback")).Select(cookie => cookie.Value));
        (await browser.PostFormAsync("signout")).ShouldBe(302);

        var client = Keep(server, await server.NewClient().SignInAsync(noor.Email, noor.Password));
        (await client.PutAsync("v1/me/password", new { currentPassword = noor.Password, newPassword = Changed })).ShouldBe(204);
        var (reset, magic) = (await server.MailResetAsync(noor.Email), await server.MailMagicLinkAsync(noor.Email));
        foreach (var mail in new[] { reset, magic }) (await browser.GetAsync(mail.Link)).ShouldBe(200);
        Keep(server, await server.SpendAsync("magic-links", magic.Token));
        (await server.SpendAsync("password-resets", reset.Token)).ShouldBe(204);
        (await server.SpendAsync("password-resets", reset.Token)).ShouldBe(400);

        client = Keep(server, await server.NewClient().SignInAsync(noor.Email, LinkSteps.NewPassword));
        var change = await server.MailEmailChangeAsync(client, "noor.new@example.test");
        (await server.SpendAsync("email-changes", change.Token)).ShouldBe(204);
    }

    private async Task UseFactorsAndKeysAsync(TestAuthServer server)
    {
        var (ada, visitor) = (await server.RegisterVerifiedAsync("ada@example.test"), server.NewClient());
        await server.Database.QueryAsync($"UPDATE auth_users SET roles = '{(server.Database.Engine == Engine.Sqlite ? "[\"admin\"]" : "{admin}")}' WHERE id = '{ada.Id}'");
        var client = Keep(server, await visitor.SignInAsync(ada.Email, ada.Password));
        var backEnd = Keep(server, await client.PostAsync("v1/admin/api-keys", new { name = "Back end" }), "key");
        (await backEnd.PostAsync("v1/admin/users", new { username = "kim", password = Changed })).ShouldBe(201);

        var passkey = await SoftwareKey.EnrolAsync(server, client);
        Keep(server, await passkey.SignInAsync(visitor));
        (await (passkey with { Origin = "https://elsewhere.test" }).SignInAsync(visitor)).ShouldBe(401);

        var app = await AuthenticatorApp.EnrolAsync(server, client);
        var challenge = (await visitor.SignInAsync(ada.Email, ada.Password)).ShouldBe(401)["challenge"];
        (await visitor.PostAsync("v1/sessions/second-factor", new { challenge, code = Guess })).ShouldBe(401);
        Keep(server, await visitor.PostAsync("v1/sessions/second-factor", new { challenge, code = app.NextCode() }));
        Keep(server, await visitor.SignInAsync(ada.Email, ada.Password, app.RecoveryCodes[0]));
        _secrets.AddRange([challenge, app.Secret, .. app.RecoveryCodes]);

        // Six digits may occur by chance inside an id, but not as a word.
        server.Log.Text.Should().NotMatchRegex($@"\b{app.Code()}\b");
    }

    private async Task UseProvidersAsync(TestAuthServer server, FakeSystem legacy)
    {
        Task<Reply> SignInAsync(string provider, string username, string password) =>
            server.NewClient().PostAsync($"v1/sessions/providers/{provider}", new { fields = new { username, password } });

        foreach (var (provider, username) in new[] { ("legacy", "mira"), ("corp", "omar") }.Where(known => Features.HasProvider(known.Item1)))
        {
            Keep(server, await SignInAsync(provider, username, TestAuthServer.Password));
            (await SignInAsync(provider, username, Guess)).ShouldBe(401);
        }

        // A broken system may answer with what it was sent.
        legacy.Answer = post => Microsoft.AspNetCore.Http.Results.Text(post["fields.password"]);
        (await SignInAsync("legacy", "mira", Guess)).ShouldBe(503);

        if (Features.HasEthereum) Keep(server, await (await Wallet.CreateAsync()).SignInAsync(server));
        var profile = new { sub = "s-1", id = 7 };
        foreach (var (provider, script, isGood) in new (string, object, bool)[]
        {
            ("acme", new { profile }, true), ("github", new { profile }, true), ("acme", new { profile, claims = new { aud = "another" } }, false),
            ("acme", new { profile, token = new { id_token = Guess } }, false), ("github", new { profile, token = new { refresh_token = Guess } }, false),
        })
        {
            var browser = server.NewClient();
            var callback = await browser.AuthorizeAsync(provider, script);
            await browser.GetAsync(callback);
            (await browser.WhoAmIAsync() is not null).Should().Be(isGood);

            // The provider's access and refresh tokens hold the code.
            _secrets.AddRange([OAuthSteps.Parameter(callback, "code")!, OAuthSteps.Parameter(callback, "state")!]);
        }

        server.Log.Text.Should().NotContain("eyJ", "that is how every JWT begins");
    }

    private static async Task FailAsync(TestAuthServer server)
    {
        var visitor = server.NewClient();
        (await visitor.SignInAsync("ada@example.test", Guess)).ShouldBe(401);

        // People type their password into the wrong field.
        (await visitor.SignInAsync(Guess, Guess)).ShouldBe(401);
        (await new TestClient(server.BaseUrl) { Bearer = Guess }.GetAsync("v1/me")).ShouldBe(401);
        using var broken = new StringContent($"{{\"password\": \"{Guess}\", ", Encoding.UTF8, "application/json");
        (await visitor.PostAsync("v1/sessions", broken)).ShouldBe(400);

        // A bug is logged with its exception.
        await server.Database.QueryAsync("ALTER TABLE auth_tokens RENAME TO gone");
        (await visitor.PostAsync("v1/users", new { email = "lee@example.test", password = Changed })).ShouldBe(500);
    }

    private TestClient Keep(TestAuthServer server, Reply created, string field = "token")
    {
        _secrets.Add(created.ShouldBe(201)[field]);
        return new TestClient(server.BaseUrl) { Bearer = created[field] };
    }
}
