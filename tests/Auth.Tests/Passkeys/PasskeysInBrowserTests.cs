using Auth.Tests.Harness;

namespace Auth.Tests.Passkeys;

public class PasskeysInBrowserTests
{
    [Fact]
    public async Task A_passkey_is_added_renamed_used_by_button_and_by_autofill_and_removed()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Localhost.Settings());
        var mira = await server.RegisterAsync();
        await using var browser = await OpenSecurityPageAsync(server, mira, isSecurityKey: false);

        await browser.PressAsync("Add a passkey");
        await browser.FillAsync("Name", "Laptop");
        await browser.ShouldBeAccessibleAsync();
        await browser.PressAsync("Create");
        await browser.FillAsync("Name of Laptop", "Work laptop");
        await browser.PressAsync("Rename");
        await browser.ShouldSeeAsync("Saved.");
        await browser.ShouldBeAccessibleAsync();

        await browser.PressAsync("Add a passkey");
        await browser.ShouldBeOnAsync("Add a key");
        await browser.LoadedAsync();
        await browser.PressAsync("Create");
        await browser.ShouldSeeAsync("That key is on your account already.");

        await browser.PressAsync("Sign out");
        await browser.PressAsync("Use a passkey");
        await browser.ShouldBeOnAsync("Your account");

        await browser.Page.EvaluateAsync("sessionStorage.autofill = 'on'");
        await browser.Page.Context.ClearCookiesAsync();
        await browser.OpenAsync("account/security");
        await browser.ShouldSeeAsync("last used");
        (await server.Database.CountAsync("auth_sessions WHERE method = 'passkey'")).Should().Be(2);

        await browser.PressAsync("Remove Work laptop");
        await browser.ShouldSeeAsync("Removed.");
        await browser.Page.EvaluateAsync("sessionStorage.clear()");
        await browser.PressAsync("Sign out");
        await browser.PressAsync("Use a passkey");
        await browser.ShouldSeeAsync("That passkey was not accepted");
    }

    [Fact]
    public async Task A_security_key_without_a_PIN_comes_with_recovery_codes_and_is_asked_for_after_the_password()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Localhost.Settings());
        var mira = await server.RegisterAsync();
        await using var browser = await OpenSecurityPageAsync(server, mira, isSecurityKey: true);

        await browser.PressAsync("Add a security key");
        await browser.ShouldBeOnAsync("Add a key");
        await browser.LoadedAsync();
        await browser.PressAsync("Create");
        await browser.ShouldBeOnAsync("Your recovery codes");
        await browser.Page.Context.ClearCookiesAsync();
        await browser.OpenAsync("account/sessions");
        await browser.SignInAsync(mira);

        await browser.ShouldBeOnAsync("One more step");
        await browser.ShouldBeAccessibleAsync();
        await browser.PressAsync("Use your security key");
        await browser.ShouldBeOnAsync("Your devices");
        await browser.ShouldSeeAsync(mira.Email);
    }

    private static async Task<BrowserUser> OpenSecurityPageAsync(TestAuthServer server, TestUser user, bool isSecurityKey)
    {
        var browser = await Localhost.NewUserAsync(server);
        var devTools = await browser.Page.Context.NewCDPSessionAsync(browser.Page);
        await devTools.SendAsync("WebAuthn.enable");
        await devTools.SendAsync("WebAuthn.addVirtualAuthenticator", new()
        {
            ["options"] = new
            {
                protocol = "ctap2",
                transport = isSecurityKey ? "usb" : "internal",
                hasResidentKey = !isSecurityKey,
                hasUserVerification = !isSecurityKey,
                isUserVerified = !isSecurityKey,
            },
        });

        // A virtual authenticator picks the suggestion at once, and would leave no time to press a button.
        await browser.Page.AddInitScriptAsync("if (location.host && !sessionStorage.autofill) PublicKeyCredential.isConditionalMediationAvailable = async () => false");
        await browser.OpenAsync("account/security");
        await browser.SignInAsync(user);
        return browser;
    }
}
