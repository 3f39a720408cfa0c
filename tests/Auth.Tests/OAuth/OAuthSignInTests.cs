using Auth.Application.Accounts;
using Auth.Application.Storage;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.Extensions.DependencyInjection;
using static Auth.Tests.Harness.OAuthSteps;

namespace Auth.Tests.OAuth;

public class OAuthSignInTests
{
    [Theory, OnBothDatabases]
    public async Task Three_variables_make_a_provider_whose_subject_is_the_identity(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, (await OAuthProviders.StartAsync()).Oidc("my-idp"));
        var (first, second) = (server.NewClient(), server.NewClient());
        (await first.GetAsync("providers"))["my-idp.type"].Should().Be("oidc");
        var profile = new { sub = "s-1", email = "Mira@Example.test", email_verified = true, name = "Mira", picture = "https://example.test/m.png" };

        (await first.SignInWithAsync("my-idp", new { profile })).Location.Should().Be($"{server.Origin}/home", server.Log.Text);
        await second.SignInWithAsync("my-idp", Person("s-1", "renamed@example.test"));

        var me = (await second.GetAsync("v1/me")).ShouldBe(200);
        (me["id"], me["email"], me["name"], me["image"]).Should().Be(((await first.WhoAmIAsync())!, "mira@example.test", "Mira", profile.picture));
        me.Json!["emailVerified"].Should().NotBeNull();
        (await server.Database.QueryAsync("SELECT type, provider, provider_account_id FROM auth_accounts")).Single().Should().Equal("oidc", "my-idp", "s-1");
        first.Cookies.Keys.Should().NotContain(name => name.Contains("AspNetCore"));
    }

    [Fact]
    public async Task Every_client_is_sent_off_with_state_PKCE_and_a_nonce_that_no_request_can_alter()
    {
        var providers = await OAuthProviders.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. providers.Oidc(), .. providers.OAuth(), "AUTH_URL=https://app.example.test/auth"]);

        foreach (var (provider, client) in new[] { "acme", "github" }.SelectMany(id => Enum.GetValues<AuthJsVersion>().Select(client => (id, client))))
        {
            var browser = server.NewClient();
            browser.Headers["X-Forwarded-Host"] = "elsewhere.test";
            var reply = await browser.PostFormAsync($"signin/{provider}?login_hint=mira&scope=admin&client_id=other&redirect_uri=https://elsewhere.test", client: client);

            var url = client == AuthJsVersion.Auto ? reply.ShouldBe(302).Location! : reply.ShouldBe(200)["url"];
            new[] { "redirect_uri", "client_id", "scope", "login_hint", "response_type", "code_challenge_method" }.Select(name => Parameter(url, name)).Should().Equal(
                $"https://app.example.test/auth/callback/{provider}", OAuthProviders.ClientId, provider == "acme" ? "openid profile email" : "read:user user:email", "mira", "code", "S256");
            Parameter(url, "state").Should().NotBeNullOrEmpty();
            (Parameter(url, "nonce") is not null).Should().Be(provider == "acme");
            reply.Cookies.Should().NotBeEmpty().And.OnlyContain(cookie => cookie.Secure && cookie.HttpOnly && cookie.Name.Value!.StartsWith("__Secure-"));
            (await browser.PostFormAsync($"signin/{provider}", new { csrfToken = "forged" })).Location.Should().Contain("MissingCSRF");
        }
    }

    [Theory, OnBothDatabases]
    public async Task Two_tabs_both_finish_each_at_its_own_destination_and_on_any_instance(Engine engine)
    {
        var providers = await OAuthProviders.StartAsync();
        await using var server = await TestAuthServer.StartAsync(engine, [.. providers.Oidc(), .. providers.OAuth()]);
        await using var other = await server.StartAnotherAsync($"AUTH_URL={server.BaseUrl}");

        foreach (var (provider, script) in new[] { ("acme", Person("s-1")), ("github", new { profile = new { id = 7 } }) })
        {
            var browser = server.NewClient();
            var (one, two) = (await browser.AuthorizeAsync(provider, script, "/one?a=1&b=2"), await browser.AuthorizeAsync(provider, script, "/two"));

            (await browser.GetAsync(one)).Location.Should().Be($"{server.Origin}/one?a=1&b=2");
            (await browser.GetAsync(two.Replace(server.Origin, other.Origin))).Location.Should().Be($"{server.Origin}/two");
            (await browser.WhoAmIAsync()).Should().NotBeNull();
        }

        (await server.Database.CountAsync("auth_users")).Should().Be(2);
    }

    [Theory, OnBothDatabases]
    public async Task Users_without_a_usable_address_are_never_taken_for_each_other(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. (await OAuthProviders.StartAsync()).Oidc(), "Auth__Providers__acme__LinkByEmail=true"]);
        string?[] addresses = [null, null, "", "", "a@example.test, b@example.test", "nul\0@example.test"];

        foreach (var (index, email) in addresses.Index())
        {
            var browser = server.NewClient();
            await browser.SignInWithAsync("acme", new { profile = new { sub = $"s-{index}", email, email_verified = true, name = "<b>\0" + new string('n', 300), picture = "javascript:1" } });

            var me = (await browser.GetAsync("v1/me")).ShouldBe(200).Json!;
            new[] { me["email"], me["emailVerified"], me["image"] }.Should().OnlyContain(value => value == null);
            (await browser.GetAsync("account")).ShouldBe(200).Text.Should().NotContain("<b>");
        }

        (await server.Database.CountAsync("auth_users")).Should().Be(addresses.Length);
    }

    [Theory, OnBothDatabases]
    public async Task The_provider_s_tokens_are_stored_encrypted_and_never_logged(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, (await OAuthProviders.StartAsync()).Oidc());
        var browser = server.NewClient();
        var callback = await browser.AuthorizeAsync("acme", Person("s-1"));
        var code = Parameter(callback, "code")!;

        await browser.GetAsync(callback);

        var stored = (await server.Database.QueryAsync("SELECT access_token, refresh_token, id_token FROM auth_accounts")).Single().Cast<string>().ToList();
        var opened = stored.ConvertAll(token => server.Services.GetRequiredService<ISecretBox>().Open(token, ProviderTokens.Purpose));
        opened.Take(2).Should().Equal($"access-{code}", $"refresh-{code}");
        opened[2].Should().StartWith("eyJ");
        (string.Concat(stored) + server.Log.Text + (await browser.GetAsync("v1/me/methods")).Text).Should().NotContainAny(code, opened[2], OAuthProviders.ClientSecret);
    }

    [Theory, OnBothDatabases]
    public async Task The_rules_of_registration_hold_for_a_provider_s_users(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. (await OAuthProviders.StartAsync()).Oidc(), "Auth__Registration__RequireVerifiedEmail=true"]);
        var mira = Person("s-1", "mira@example.test", verified: false);

        (await server.NewClient().SignInWithAsync("acme", mira)).Location.Should().EndWith("code=email_not_verified");
        (await server.SpendAsync("email-verifications", (await server.Mail.NextAsync("mira@example.test", "Verify")).Token)).ShouldBe(204);

        await using var closed = await server.StartAnotherAsync("Auth__Registration__Enabled=false");
        (await closed.NewClient().SignInWithAsync("acme", mira)).Location.Should().Be($"{closed.Origin}/home");
        (await closed.NewClient().SignInWithAsync("acme", Person("s-2", "noor@example.test"))).Location.Should().EndWith("code=registration_disabled");
    }
}
