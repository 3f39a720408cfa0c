using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.MagicLinks;

public class MagicLinkTests
{
    [Theory, OnBothDatabases]
    public async Task Each_AuthJs_client_asks_for_a_link_under_the_configured_id_and_another_device_follows_it(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__MagicLink__ProviderId=resend");
        var mira = await server.RegisterVerifiedAsync();
        var providers = await server.NewClient().GetAsync("providers");
        providers["resend.type"].Should().Be("email");
        providers.Json!["email"].Should().BeNull();

        foreach (var client in Enum.GetValues<AuthJsVersion>())
        {
            var asked = await server.NewClient().PostFormAsync("signin/resend", new { email = " Mira@Example.test ", callbackUrl = "/inbox" }, client);

            (client == AuthJsVersion.Auto ? asked.Location : asked["url"]).Should().Be($"{server.BaseUrl}/verify-request?provider=resend&type=email");
            var mail = await server.Mail.NextAsync(mira.Email, "Sign in to");
            var phone = server.NewClient();
            (await phone.GetAsync(mail.Link)).ShouldBe(200).Text.Should().Contain("action=\"/api/auth/callback/resend\"").And.Contain($"{server.Origin}/inbox");
            (await phone.PostFormAsync("callback/resend", new { token = mail.Token })).ShouldBe(302);
            (await phone.WhoAmIAsync()).Should().Be(mira.Id);
            (await phone.PostFormAsync("callback/resend", new { token = mail.Token })).Location.Should().Contain("error=Verification");
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_link_to_a_new_address_makes_a_verified_user_only_when_it_is_followed(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Registration__RequireVerifiedEmail=true");
        var mail = await server.MailMagicLinkAsync("new@example.test");
        (await server.Database.CountAsync("auth_users")).Should().Be(0);

        var signedIn = (await server.SpendAsync("magic-links", mail.Token)).ShouldBe(201);

        var client = server.NewClient();
        client.Bearer = signedIn["token"];
        var me = (await client.GetAsync("v1/me")).ShouldBe(200);
        me["email"].Should().Be("new@example.test");
        me.Json!["emailVerified"].Should().NotBeNull();
    }

    [Theory, OnBothDatabases]
    public async Task A_link_signs_in_the_address_that_it_was_mailed_to_and_leads_nowhere_foreign(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, noor) = (await server.RegisterVerifiedAsync(), await server.RegisterVerifiedAsync("noor@example.test"));
        var token = (await server.MailMagicLinkAsync(noor.Email)).Token;
        var browser = server.NewClient();

        (await browser.PostFormAsync("callback/email", new { token, csrfToken = "forged" })).Location.Should().Contain("MissingCSRF");
        var reply = await browser.PostFormAsync("callback/email", new { token, email = mira.Email, callbackUrl = "https://elsewhere.test/" });

        reply.Location.Should().Be(server.Origin);
        (await browser.WhoAmIAsync()).Should().Be(noor.Id);
    }

    [Theory, OnBothDatabases("Auth__MagicLink__Enabled=false", "magic_link_disabled"), OnBothDatabases("Auth__Registration__Enabled=false", "registration_disabled")]
    public async Task Turning_a_feature_off_also_stops_the_links_that_are_already_out(Engine engine, string setting, string code)
    {
        await using var before = await TestAuthServer.StartAsync(engine);
        var mail = await before.MailMagicLinkAsync("new@example.test");
        await using var after = await before.StartAnotherAsync(setting);

        await after.NewClient().PostAsync("v1/magic-links", new { email = "new@example.test" });

        (await after.SpendAsync("magic-links", mail.Token)).ShouldFailWith(403, code);
        (await before.Mail.AllAsync()).Should().ContainSingle();
    }
}
