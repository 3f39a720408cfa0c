using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Combinations;

public class SignOutTests
{
    private const string Site = "AUTH_URL=https://app.example.test";

    [Theory, OnBothDatabases("page"), OnBothDatabases("api"), OnBothDatabases("another sign-in")]
    public async Task A_copy_of_the_cookies_cannot_finish_a_sign_in_that_its_browser_gave_up(Engine engine, string by)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        var app = await AuthenticatorApp.EnrolAsync(server, mira);
        await browser.SignInByFormAsync(mira);
        var (copy, challenge) = (server.NewClient().WithCookiesOf(browser), browser.Cookies["auth.challenge"]);

        await (by switch
        {
            "page" => browser.PostFormAsync("signout"),
            "api" => browser.DeleteAsync("v1/sessions/current"),
            _ => browser.SignInByFormAsync(await server.RegisterAsync("noor@example.test")),
        });

        browser.Cookies.Should().NotContainKey("auth.challenge");
        await copy.PostFormAsync("second-factor", new { challenge, code = app.NextCode() });
        (await copy.WhoAmIAsync()).Should().BeNull();
    }

    [Fact]
    public async Task A_trip_to_a_provider_ends_with_a_sign_out()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, (await OAuthProviders.StartAsync()).Oidc());
        var browser = server.NewClient();
        var callback = await browser.AuthorizeAsync("acme", OAuthSteps.Person("s-1"));

        await browser.PostFormAsync("signout");

        (await browser.GetAsync(callback)).Location.Should().EndWith("provider_failed");
    }

    [Theory]
    [InlineData("Auth__Cookies__Domain=", "Auth__Cookies__Domain=example.test")]
    [InlineData("Auth__Cookies__Domain=example.test", "Auth__Cookies__Domain=")]
    [InlineData("Auth__Cookies__Domain=example.test", "Auth__Cookies__Domain=app.example.test")]
    [InlineData("Auth__Cookies__HostPrefix=false", "Auth__Cookies__HostPrefix=true")]
    [InlineData("Auth__Cookies__HostPrefix=true", "Auth__Cookies__HostPrefix=false")]
    public async Task A_JWT_is_removed_in_the_form_that_it_was_set_in_whatever_the_settings_are_now(string then, string now)
    {
        await using var before = await TestAuthServer.StartAsync(Engine.Sqlite, Site, "Auth__Session__Strategy=jwt", then);
        await using var after = await before.StartAnotherAsync("Auth__Cookies__Domain=", now);
        var browser = before.NewClient();
        var set = (await browser.SignInByFormAsync(await before.RegisterAsync())).Cookies.Where(cookie => cookie.Name.Value!.Contains("session-token")).ToList();

        browser.BaseUrl = after.BaseUrl;
        var deleted = (await browser.PostFormAsync("signout")).Cookies.Where(cookie => cookie.MaxAge == TimeSpan.Zero);

        set.Should().HaveCount(2);
        deleted.Select(cookie => (cookie.Name, cookie.Domain, cookie.Path)).Should().Contain(set.Select(cookie => (cookie.Name, cookie.Domain, cookie.Path)));
    }

    [Theory, OnBothDatabases]
    public async Task A_link_that_was_mailed_before_the_account_existed_ends_like_any_other(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var early = await server.MailMagicLinkAsync("mira@example.test");
        var mira = await server.RegisterVerifiedAsync();

        await server.SpendAsync("password-resets", (await server.MailResetAsync(mira.Email)).Token);

        (await server.SpendAsync("magic-links", early.Token)).ShouldFailWith(400, "invalid_token");
    }
}
