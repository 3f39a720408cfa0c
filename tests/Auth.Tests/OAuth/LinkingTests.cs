using Auth.Tests.Harness;
using static Auth.Tests.Harness.OAuthSteps;

namespace Auth.Tests.OAuth;

public class LinkingTests
{
    [Theory, OnBothDatabases]
    public async Task An_address_links_only_when_the_provider_is_trusted_with_that_and_has_verified_it(Engine engine)
    {
        var providers = await OAuthProviders.StartAsync();
        await using var server = await TestAuthServer.StartAsync(engine, [.. providers.Oidc(), .. providers.Oidc("trusted"), "Auth__Providers__trusted__LinkByEmail=true"]);
        var mira = await server.RegisterVerifiedAsync();
        var (unsure, own) = (new { sub = "s-1", email = mira.Email }, new { sub = "s-1", email = "own@example.test", email_verified = true });
        (string, object)[] refused =
        [
            ("acme", Person("s-1", mira.Email)), ("trusted", Person("s-1", mira.Email, verified: false)), ("trusted", new { profile = unsure }),
            ("trusted", new { profile = new { sub = "s-1", email = mira.Email, email_verified = "false" } }), ("trusted", new { profile = own, userinfo = unsure }),
        ];
        foreach (var (provider, script) in refused)
        {
            (await server.NewClient().SignInWithAsync(provider, script)).Location.Should().EndWith("error=OAuthAccountNotLinked&code=account_not_linked");
        }

        var (stranger, owner) = (server.NewClient(), server.NewClient());
        await stranger.SignInWithAsync("trusted", new { profile = unsure, userinfo = own });
        await owner.SignInWithAsync("trusted", Person("s-2", "MIRA@example.test"));

        (await stranger.GetAsync("v1/me"))["email"].Should().Be(own.email);
        (await owner.WhoAmIAsync()).Should().Be(mira.Id);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
    }

    [Theory, OnBothDatabases]
    public async Task Proving_an_address_that_was_never_verified_shuts_out_whoever_registered_it(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. (await OAuthProviders.StartAsync()).Oidc(), "Auth__Providers__acme__LinkByEmail=true"]);
        var user = await server.RegisterAsync();
        var (squatter, owner) = (server.NewClient(), server.NewClient());
        await squatter.SignInByFormAsync(user);
        await squatter.SignInWithAsync("acme", Person("squatter"));
        var passkey = await SoftwareKey.EnrolAsync(server, squatter);

        (await owner.SignInWithAsync("acme", Person("owner", user.Email))).ShouldBe(200).Text.Should().Contain("never been verified");

        (await owner.WhoAmIAsync(), await squatter.WhoAmIAsync()).Should().Be((user.Id, null));
        (await squatter.SignInAsync(user.Email, user.Password)).ShouldBe(401);
        (await passkey.SignInAsync(squatter)).ShouldBe(401);
        (await server.Database.QueryAsync("SELECT provider_account_id FROM auth_accounts")).Single().Should().Equal("owner");
    }

    [Theory, OnBothDatabases]
    public async Task A_link_by_address_waits_for_the_second_factor(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, [.. (await OAuthProviders.StartAsync()).Oidc(), "Auth__Providers__acme__LinkByEmail=true"]);
        var mira = await server.RegisterVerifiedAsync();
        var (app, browser) = (await AuthenticatorApp.EnrolAsync(server, mira), server.NewClient());

        (await browser.SignInWithAsync("acme", Person("s-1", mira.Email))).Location.Should().EndWith("/second-factor");
        (await server.Database.CountAsync("auth_accounts")).Should().Be(0);

        var done = await browser.PostFormAsync("second-factor", new { challenge = browser.Cookies["auth.challenge"], code = app.NextCode() });
        done.Location.Should().Be($"{server.Origin}/home");
        (await browser.GetAsync("v1/me/methods"))["accounts.0.providerAccountId"].Should().Be("s-1");
    }

    [Theory, OnBothDatabases]
    public async Task Linking_needs_a_recent_sign_in_and_an_identity_that_is_nobody_else_s(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, (await OAuthProviders.StartAsync()).Oidc());
        var (mira, browser, noor) = (await server.RegisterAsync(), server.NewClient(), server.NewClient());
        await noor.SignInWithAsync("acme", Person("noor"));
        await browser.SignInByFormAsync(mira);

        (await browser.SignInWithAsync("acme", Person("noor"))).Location.Should().EndWith("error=OAuthAccountNotLinked&code=account_linked_to_another");
        (await browser.DeleteAsync($"v1/me/accounts/{(await noor.GetAsync("v1/me/methods"))["accounts.0.id"]}")).ShouldFailWith(404, "account_not_found");
        (await browser.SignInWithAsync("acme", Person("mira", "other@example.test"))).Location.Should().Be($"{server.Origin}/home");
        server.Clock.Advance(TimeSpan.FromMinutes(11));
        (await browser.SignInWithAsync("acme", Person("late"))).Location.Should().EndWith("code=reauthentication_required");

        var me = await browser.GetAsync("v1/me");
        (me["id"], me["email"]).Should().Be((mira.Id, mira.Email));
        (await server.Database.QueryAsync($"SELECT provider_account_id FROM auth_accounts WHERE user_id = '{mira.Id}'")).Single().Should().Equal("mira");
    }

    [Theory, OnBothDatabases]
    public async Task The_last_link_that_still_works_cannot_be_removed(Engine engine)
    {
        var providers = await OAuthProviders.StartAsync();
        await using var before = await TestAuthServer.StartAsync(engine, [.. providers.Oidc(), .. providers.Oidc("retired")]);
        var browser = before.NewClient();
        await browser.SignInWithAsync("acme", Person("s-1"));
        await browser.SignInWithAsync("retired", Person("s-1"));
        await SoftwareKey.EnrolAsync(before, browser);
        await using var server = await before.StartAnotherAsync("AUTH_RETIRED_ID=", "AUTH_RETIRED_SECRET=", "AUTH_RETIRED_ISSUER=", "Auth__Passkeys__Enabled=false");
        browser.BaseUrl = server.BaseUrl;
        var methods = await browser.GetAsync("v1/me/methods");

        (await browser.DeleteAsync($"v1/me/accounts/{methods["accounts.0.id"]}")).ShouldFailWith(409, "last_sign_in_method");
        (await browser.DeleteAsync($"v1/me/accounts/{methods["accounts.1.id"]}")).ShouldBe(204);
    }
}
