using System.Text.Json;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Credentials;
using Auth.Tests.Harness;
using static Auth.Tests.Harness.OAuthSteps;

namespace Auth.Tests.OAuth;

public class RefusedAnswerTests
{
    private const string Refused = "/signin?error=OAuthCallbackError&code=provider_failed";

    [Theory, OnBothDatabases]
    public async Task A_callback_works_once_in_its_own_browser_for_its_own_provider_and_not_for_long(Engine engine)
    {
        var providers = await OAuthProviders.StartAsync();
        await using var server = await TestAuthServer.StartAsync(engine, [.. providers.Oidc(), .. providers.Oidc("twin"), .. providers.OAuth(), .. providers.OAuth("gitlab")]);
        var script = new { profile = new { sub = "s-1", id = 7 } };

        foreach (var (provider, twin, issuer) in new[] { ("acme", "twin", providers.Scripted), ("github", "gitlab", $"{providers.GitHub}/login/oauth") })
        {
            var (browser, stranger) = (server.NewClient(), server.NewClient());
            var (callback, strangers) = (await browser.AuthorizeAsync(provider, script), await stranger.AuthorizeAsync(provider, script));
            var (code, state) = (Parameter(callback, "code")!, Parameter(callback, "state")!);
            var before = server.NewClient().WithCookiesOf(browser);

            await ShouldRefuseAsync(server.NewClient(), callback);
            await ShouldRefuseAsync(server.NewClient().WithCookiesOf(stranger), callback);
            string[] altered =
            [
                callback.Replace($"/{provider}?", $"/{twin}?"), callback.Replace(code, Parameter(strangers, "code")), $"{callback}&iss=https://elsewhere.test",
                callback.Replace(state, state[..^8]), callback.Replace(state, "%00"), callback.Replace(code, ""), $"{callback}&state=x", $"callback/{provider}",
            ];
            foreach (var url in altered) await ShouldRefuseAsync(server.NewClient().WithCookiesOf(browser), url);

            var posted = await browser.PostFormAsync($"callback/{provider}", new { code, state, iss = "https://elsewhere.test" });
            await ShouldRefuseAsync(browser, posted.ShouldBe(303).Location!);

            (await browser.GetAsync($"{callback}&iss={issuer}")).Location.Should().Be($"{server.Origin}/home", server.Log.Text);
            await ShouldRefuseAsync(before, callback);

            var late = await stranger.AuthorizeAsync(provider, script);
            server.Clock.Advance(TimeSpan.FromMinutes(16));
            await ShouldRefuseAsync(stranger, late);
        }
    }

    [Theory, OnBothDatabases]
    public async Task An_ID_token_that_is_unsigned_expired_or_not_for_this_sign_in_is_refused(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, (await OAuthProviders.StartAsync()).Oidc());
        var (profile, past) = (new { sub = "s-1" }, DateTimeOffset.UtcNow.AddHours(-1).ToUnixTimeSeconds());
        object[] scripts =
        [
            new { profile, header = new { alg = "none" }, signature = "" }, new { profile, header = new { alg = "none" }, signature = "AAAA" },
            new { profile, signature = "" }, new { profile, signature = " " }, new { profile, header = new { alg = "none" }, signature = " " },
            new { profile, key = "foreign" }, new { profile, header = new { alg = "HS256" } },
            new { profile, claims = new { exp = past, nbf = past - 60, iat = past - 60 } }, new { profile, claims = new { aud = "another-client" } },
            new { profile, claims = new { aud = new[] { OAuthProviders.ClientId, "another-client" }, azp = "another-client" } },
            new { profile, claims = new { iss = "https://elsewhere.test" } }, new { profile, claims = new { iss = "accounts.google.com" } },
            new { profile, claims = new { nonce = "another" } }, new { profile, claims = new { nonce = (string?)null } },
            new { profile, token = new { id_token = (string?)null } }, new { profile, token = new { id_token = "a.b.c" } },
            new { profile, userinfo = new { sub = "s-2" } },
            Person(""), Person("nul\0"), Person(new string('s', 256)),
        ];

        foreach (var script in scripts)
        {
            var browser = server.NewClient();
            await ShouldRefuseAsync(browser, await browser.AuthorizeAsync("acme", script), JsonSerializer.Serialize(script));
        }

        (await server.Database.CountAsync("auth_users")).Should().Be(0);
        (await server.NewClient().SignInWithAsync("acme", new { profile })).Location.Should().Be($"{server.Origin}/home");
    }

    [Fact]
    public async Task A_provider_that_denies_garbles_or_keeps_silent_gives_a_stable_code_and_none_of_its_words()
    {
        var providers = await OAuthProviders.StartAsync();
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, [.. providers.Oidc(), .. providers.OAuth(), .. providers.OAuth("slow"), "Auth__Providers__slow__Timeout=00:00:00.3"]);
        var profile = new { id = 7 };
        (string, object)[] scripts =
        [
            ("slow", new { profile, token = "silence" }), ("slow", new { profile = "silence" }), ("github", new { profile, token = 500 }),
            ("github", new { profile, token = "<html>" }), ("github", new { profile, token = "[]" }), ("github", new { profile, token = "{}" }),
            ("github", new { profile = 403 }), ("github", new { profile = "[]" }), ("github", new { profile = "null" }), ("github", new { profile = new { login = "no-id" } }),
        ];
        foreach (var (provider, script) in scripts)
        {
            var browser = server.NewClient();
            await ShouldRefuseAsync(browser, await browser.AuthorizeAsync(provider, script), JsonSerializer.Serialize(script));
        }

        foreach (var provider in new[] { "acme", "github" })
        {
            var browser = server.NewClient();
            var state = Parameter(await browser.AuthorizeAsync(provider, Person("s-1"), "/wanted"), "state");
            await ShouldRefuseAsync(browser, $"callback/{provider}?state={state}&error=access_denied&error_description=Call+555");
            (await browser.GetAsync(server.BaseUrl + Refused)).Text.Should().Contain("did not complete").And.Contain($"{server.Origin}/wanted").And.NotContain("Call 555");
        }
    }

    [Fact]
    public async Task A_provider_that_cannot_be_discovered_is_unavailable()
    {
        var origin = (await OAuthProviders.StartAsync()).Scripted;
        string[] faults = ["down", "garbled", "empty", "script"];
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. faults.SelectMany(id => OAuthProviders.Oidc(id, $"{origin}/{id}"))]);

        foreach (var id in faults)
        {
            var reply = await server.NewClient().PostFormAsync($"signin/{id}", client: AuthJsVersion.V5);

            reply.ShouldBe(503)["url"].Should().EndWith("/error?error=Configuration&code=provider_unavailable");
            server.Log.Text.Should().Contain($"A sign-in with {id} failed");
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_flood_of_bad_callbacks_neither_fills_the_audit_log_nor_shuts_anyone_out(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. (await OAuthProviders.StartAsync()).Oidc(), "Auth__Throttling__AddressFailures=1"]);

        for (var i = 0; i < 15; i++) await ShouldRefuseAsync(server.NewClient(), "callback/acme");

        (await server.Database.CountAsync("auth_audit")).Should().Be(10);
        (await server.NewClient().SignInWithAsync("acme", Person("s-1"))).Location.Should().Be($"{server.Origin}/home");
    }

    private static async Task ShouldRefuseAsync(TestClient browser, string callback, string? what = null)
    {
        (await browser.GetAsync(callback)).ShouldBe(302).Location.Should().EndWith(Refused, "of {0}", what ?? callback);
        (await browser.WhoAmIAsync()).Should().BeNull();
    }
}
