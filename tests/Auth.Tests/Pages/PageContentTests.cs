using Auth.Tests.Harness;
using Microsoft.Playwright;

namespace Auth.Tests.Pages;

public class PageContentTests
{
    [Fact]
    public async Task Hostile_and_overlong_names_stay_text_and_fit_a_phone()
    {
        const string Hostile = "\"><img src=x onerror=alert(1)>";
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Brand__Name=</title>{Hostile}");
        var mira = await server.RegisterAsync($"{new string('m', 56)}'&lt@{new string('w', 60)}.test");
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl, new() { UserAgent = Hostile });

        await browser.OpenAsync($"signin?error={Uri.EscapeDataString(Hostile)}&code=Call+555");
        (await browser.Page.GetByRole(AriaRole.Alert).InnerTextAsync()).Should().NotContainAny("img", "555");
        await browser.SignInAsync(mira);
        await browser.FillAsync("Name", Hostile);
        await browser.FillAsync("Username", Hostile);
        await browser.PressAsync("Save profile");

        await browser.ShouldSeeAsync("Saved");
        await browser.ShouldReachAsync("Your account", mira.Email);
        await Assertions.Expect(browser.Page.GetByLabel("Name", new() { Exact = true })).ToHaveValueAsync(Hostile);
        await Assertions.Expect(browser.Page.Locator("img")).ToHaveCountAsync(0);
        await browser.FollowAsync("Devices");
        await Assertions.Expect(browser.Page.Locator("li strong")).ToHaveTextAsync(Hostile);
    }

    [Fact]
    public async Task Pages_and_mails_wear_the_name_logo_and_accent_colour_with_text_that_can_be_read()
    {
        const string Logo = "http://127.0.0.1:9/logo.svg";
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Brand__Name=Orchard", $"Auth__Brand__LogoUrl={Logo}", "Auth__Brand__AccentColor=#facc15");
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);
        await browser.Page.RouteAsync(Logo, route => route.FulfillAsync(new()
        {
            ContentType = "image/svg+xml",
            Body = "<svg xmlns='http://www.w3.org/2000/svg' width='32' height='32'><circle cx='16' cy='16' r='16' fill='#facc15'/></svg>",
        }));
        var mail = await server.Mail.NextAsync((await server.RegisterAsync()).Email, "Orchard");

        await browser.OpenAsync("signup");

        await browser.ShouldReachAsync("Create your account", "Orchard");
        await Assertions.Expect(browser.Page.Locator("header img")).ToHaveJSPropertyAsync("naturalWidth", 32);
        await Assertions.Expect(browser.Page.GetByRole(AriaRole.Button, new() { Name = "Create account" })).ToHaveCSSAsync("background-color", "rgb(250, 204, 21)");
        mail.Message.HtmlBody.Should().Contain($"src=\"{Logo}\"").And.Contain("background:#facc15;color:#000000");
    }

    [Fact]
    public async Task The_confirm_page_sends_the_form_again_as_it_was_typed_and_never_repeats_a_password()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.RegisterAsync();
        var client = server.NewClient();
        await client.SignInByFormAsync(mira);
        server.Clock.Advance(TimeSpan.FromHours(1));

        var asked = await client.PostFormAsync("account/email", new { newEmail = "mira@new.test" });
        var mistyped = await client.PostFormAsync("account/email", new { newEmail = "mira@new.test", confirming = "true", currentPassword = "mistyped" });

        foreach (var page in new[] { asked.ShouldBe(403), mistyped.ShouldBe(400) })
        {
            page.Text.Should().Contain("action=\"/api/auth/account/email\"").And.Contain("name=\"newEmail\" value=\"mira@new.test\"").And.NotContain("mistyped");
        }

        (await server.Mail.AllAsync()).Should().OnlyContain(mail => mail.To == mira.Email);
    }

    [Fact]
    public async Task No_form_works_without_its_token_and_no_account_form_without_a_session()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.RegisterAsync();
        var client = server.NewClient();
        await client.SignInByFormAsync(mira);
        string[] accountForms = ["account/profile", "account/password", "account/email", "account/delete", "account/sessions/end", "account/sessions/any/end"];

        foreach (var form in accountForms.Concat(["account/verification", "signup", "forgot-password", "resend-verification"]))
        {
            (await client.PostFormAsync(form, new { csrfToken = "forged", email = mira.Email })).ShouldBe(403).Text.Should().Contain("This form has expired");
        }

        foreach (var form in accountForms) (await server.NewClient().PostFormAsync(form)).Location.Should().StartWith($"{server.BaseUrl}/signin?");
        (await client.WhoAmIAsync()).Should().Be(mira.Id);
    }
}
