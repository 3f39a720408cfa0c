using Auth.Tests.Harness;

namespace Auth.Tests.OAuth;

/// <summary>Against oidc-provider, which checks the client's secret, the redirect URI and PKCE, on a site other than ours.</summary>
public class OAuthInBrowserTests
{
    [Fact]
    public async Task A_visitor_is_denied_then_signs_in_and_each_side_s_session_outlives_the_other_s()
    {
        await using var server = await StartAsync();
        await using var browser = await Localhost.NewUserAsync(server);
        await browser.OpenAsync("account");

        await browser.PressAsync("Continue with acme");
        await browser.PressAsync("Deny");
        await browser.ShouldSeeAsync("The provider did not complete the sign-in");
        await browser.ShouldBeAccessibleAsync();
        await browser.PressAsync("Continue with acme");
        await AllowAsync(browser, "mira");
        await browser.ShouldBeOnAsync("Your account");
        await browser.ShouldSeeAsync("mira@acme.test");

        await browser.PressAsync("Sign out");
        await browser.PressAsync("Continue with acme");
        await browser.ShouldBeOnAsync("Your account");

        await browser.Page.Context.ClearCookiesAsync(new() { Domain = "127.0.0.1" });
        await browser.OpenAsync("account/security");
        await browser.ShouldBeOnAsync("Security");
    }

    [Fact]
    public async Task A_provider_that_returns_by_cross_site_POST_is_linked_signs_in_and_is_unlinked()
    {
        await using var server = await StartAsync("Auth__Providers__acme__FormPost=true");
        var mira = await server.RegisterAsync();
        await using var browser = await Localhost.NewUserAsync(server);
        await browser.OpenAsync("account/security");
        await browser.SignInAsync(mira);

        await browser.PressAsync("Link acme");
        var posted = browser.Page.WaitForRequestAsync(request => request.Method == "POST" && request.Url.EndsWith("/callback/acme", StringComparison.Ordinal));
        await AllowAsync(browser, "m-holt");
        await posted;
        await browser.ShouldSeeAsync("m-holt");
        await browser.ShouldBeAccessibleAsync();

        await browser.PressAsync("Sign out");
        await browser.ShouldBeOnAsync("Sign in");
        await browser.OpenAsync("account/security");
        await browser.PressAsync("Continue with acme");
        await browser.ShouldBeOnAsync("Security");
        await browser.ShouldSeeAsync(mira.Email);

        await browser.PressAsync("Unlink acme");
        await browser.ShouldSeeAsync("Removed.");
        (await server.Database.CountAsync("auth_accounts"), await server.Database.CountAsync("auth_users")).Should().Be((0, 1));
    }

    private static async Task<TestAuthServer> StartAsync(params string[] settings) =>
        await TestAuthServer.StartAsync(Engine.Sqlite, [.. OAuthProviders.Oidc("acme", (await OAuthProviders.StartAsync()).Certified), .. Localhost.Settings(), .. settings]);

    private static async Task AllowAsync(BrowserUser browser, string login)
    {
        await browser.FillAsync("Login", login);
        await browser.PressAsync("Allow");
    }
}
