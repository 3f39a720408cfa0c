using System.Text;
using Auth.Tests.Harness;
using Microsoft.Playwright;

namespace Auth.Tests.Pages;

public class SignInMethodsInBrowserTests
{
    [Fact]
    public async Task Providers_appear_in_order_with_their_fields_and_a_user_must_enrol()
    {
        const string Legacy = "Auth__Providers__legacy__";
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite,
        [
            .. legacy.AsProvider(), Wallet.Setting, "Auth__SignIn__Order=legacy,siwe,credentials", "Auth__SecondFactor__Required=true", $"{Legacy}Name=Old shop",
            $"{Legacy}Fields__0__Name=username", $"{Legacy}Fields__0__Label=Customer", $"{Legacy}Fields__0__Value=mira", $"{Legacy}Fields__0__Attributes__maxlength=20",
            $"{Legacy}Fields__1__Name=password", $"{Legacy}Fields__1__Label=Passphrase", $"{Legacy}Fields__1__Type=password", $"{Legacy}Fields__1__Placeholder=Four words",
        ]);
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);

        await browser.OpenAsync("account/security");
        (await browser.Page.EvaluateAsync<string[]>("[...document.forms].map(form => form.action.split('/').pop())")).Should().StartWith(Features.HasEthereum ? ["legacy", "siwe", "credentials"] : ["legacy", "credentials"]);
        await Assertions.Expect(browser.Page.GetByLabel("Customer")).ToHaveAttributeAsync("maxlength", "20");
        await browser.ShouldBeAccessibleAsync();
        await browser.Page.GetByPlaceholder("Four words").FillAsync(TestAuthServer.Password);
        await browser.PressAsync("Continue with Old shop");

        await browser.ShouldBeOnAsync("Set up a second factor");
        await browser.ShouldBeAccessibleAsync();
        await browser.PressAsync("Set up an authenticator app");
        await EnterCodeAsync(browser, (await ScanAsync(browser, server)).Code(), "Turn on");
        await browser.ShouldSeeAsync("Keep these recovery codes");
        await browser.FollowAsync("Continue");
        await browser.ShouldSeeAsync("10 left");
        await browser.ShouldBeAccessibleAsync();
    }

    [Fact]
    public async Task A_wallet_signs_in_enrols_an_app_and_is_asked_for_its_code_from_then_on()
    {
        Features.Require(Features.HasEthereum);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Wallet.Setting);
        var wallet = await Wallet.CreateAsync();
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);
        await browser.Page.ExposeFunctionAsync<string, Task<string>>("sign", hex => wallet.SignAsync(Encoding.UTF8.GetString(Convert.FromHexString(hex[2..]))));
        await browser.OpenAsync("account/security");
        await browser.PressAsync("Use an Ethereum wallet");
        await browser.ShouldSeeAsync("No Ethereum wallet was found");

        await browser.Page.AddInitScriptAsync($$"""
            const answers = { eth_requestAccounts: () => ["{{wallet.Address.ToLowerInvariant()}}"], eth_chainId: () => "0x1", personal_sign: ([hex]) => sign(hex) };
            window.ethereum = { request: async ({ method, params }) => answers[method](params) };
            """);
        await browser.Page.ReloadAsync();
        await browser.PressAsync("Use an Ethereum wallet");
        await browser.PressAsync("Set up");
        var app = await ScanAsync(browser, server);
        await EnterCodeAsync(browser, app.WrongCode(), "Turn on");
        await browser.ShouldSeeAsync("That code is wrong");
        await browser.ShouldBeAccessibleAsync();
        await EnterCodeAsync(browser, app.Code(), "Turn on");
        await browser.ShouldBeOnAsync("Your recovery codes");
        await browser.ShouldBeAccessibleAsync();

        await browser.Page.Context.ClearCookiesAsync();
        await browser.OpenAsync("account/security");
        await browser.PressAsync("Use an Ethereum wallet");
        await browser.ShouldBeOnAsync("One more step");
        await browser.ShouldBeAccessibleAsync();
        await EnterCodeAsync(browser, app.NextCode(), "Continue");
        await browser.ShouldBeOnAsync("Security");
    }

    private static async Task<AuthenticatorApp> ScanAsync(BrowserUser browser, TestAuthServer server)
    {
        await browser.ShouldBeOnAsync("Set up your authenticator app");
        return new AuthenticatorApp((await browser.Page.Locator("code").InnerTextAsync()).Replace(" ", ""), server.Clock);
    }

    private static async Task EnterCodeAsync(BrowserUser browser, string code, string button)
    {
        await browser.FillAsync("Code", code);
        await browser.PressAsync(button);
    }
}
