using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.Playwright;

namespace Auth.Tests.Pages;

/// <summary>A person goes through the pages, following the links in the real mails. Each page that they reach must pass axe.</summary>
public class AccountLifeInBrowserTests
{
    private const string Brand = "Auth__Brand__Name=Orchard";

    private static readonly BrowserNewContextOptions Phone = new()
    {
        UserAgent = "Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) AppleWebKit/605.1.15 Version/18.1 Mobile/15E148 Safari/604.1",
    };

    [Fact]
    public async Task A_visitor_signs_up_verifies_signs_out_and_resets_the_password()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Postgres, Brand, "Auth__Registration__RequireVerifiedEmail=true");
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);
        var mira = new TestUser("", "mira@example.test", TestAuthServer.Password);

        await browser.OpenAsync("account/sessions");
        await browser.ShouldReachAsync("Sign in");
        await browser.FollowAsync("Create an account");
        await browser.FillAsync("Email", mira.Email);
        await browser.FillAsync("Password", "password123");
        await browser.PressAsync("Create account");
        await browser.ShouldReachAsync("Create your account", "too common");
        await Assertions.Expect(browser.Page.GetByLabel("Password")).ToBeFocusedAsync();
        await browser.FillAsync("Password", mira.Password);
        await browser.PressAsync("Create account");
        await browser.ShouldReachAsync("Check your email");
        await server.Mail.NextAsync(mira.Email, "Verify");

        await browser.FollowAsync("Back to sign in");
        await browser.SignInAsync(mira);
        await browser.ShouldReachAsync("Sign in", "Confirm your email address first");
        await browser.FollowAsync("Send the verification link again");
        await browser.ShouldReachAsync("Verify your email address");
        await browser.FillAsync("Email", mira.Email);
        await browser.PressAsync("Send link");
        await browser.OpenAsync((await server.Mail.NextAsync(mira.Email, "Verify")).Link);
        await browser.ShouldReachAsync("Verify your email address", mira.Email);
        await browser.PressAsync("Verify my email address");
        await browser.FollowAsync("Sign in");
        await browser.SignInAsync(mira);
        await browser.ShouldBeOnAsync("Your devices");

        await browser.OpenAsync("signout");
        await browser.ShouldReachAsync("Sign out");
        await browser.PressAsync("Sign out");
        await browser.FollowAsync("Forgot password?");
        await browser.ShouldReachAsync("Reset your password");
        await browser.FillAsync("Email", mira.Email);
        await browser.PressAsync("Send link");
        var reset = await server.Mail.NextAsync(mira.Email, "Reset");
        await browser.OpenAsync(reset.Link);
        await browser.ShouldReachAsync("Choose a new password");
        await browser.FillAsync("New password", LinkSteps.NewPassword);
        await browser.PressAsync("Change password");
        await browser.FollowAsync("Sign in");
        await browser.SignInAsync(mira with { Password = LinkSteps.NewPassword });
        await browser.ShouldBeOnAsync("Your devices");

        await browser.OpenAsync(reset.Link);
        await browser.ShouldReachAsync("This link no longer works");
    }

    [Fact]
    public async Task A_user_changes_their_address_ends_another_devices_session_and_deletes_the_account()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Brand);
        var mira = await server.RegisterAsync();
        await using var laptop = await Chromium.NewUserAsync(server.BaseUrl);
        await using var phone = await Chromium.NewUserAsync(server.BaseUrl, Phone);
        foreach (var device in new[] { laptop, phone })
        {
            await device.OpenAsync("/");
            await device.SignInAsync(mira);
            await device.ShouldBeOnAsync("Your account");
        }

        await laptop.FillAsync("New email", "mira@new.test");
        await laptop.PressAsync("Change email");
        await laptop.ShouldReachAsync("Your account", "Nothing changes until you follow it");
        await laptop.OpenAsync((await server.Mail.NextAsync("mira@new.test", "Confirm")).Link);
        await laptop.ShouldReachAsync("Confirm your new email address");
        await laptop.PressAsync("Use this email address");
        await laptop.FollowAsync("Continue");
        await laptop.ShouldSeeAsync("mira@new.test Verified");

        server.Clock.Advance(TimeSpan.FromHours(1));
        await laptop.FollowAsync("Devices");
        await laptop.ShouldReachAsync("Your devices");
        await laptop.PressAsync("End session on Safari on iPhone");
        await laptop.ShouldReachAsync("Confirm that it is you");
        await laptop.FillAsync("Current password", "not her password");
        await laptop.PressAsync("Confirm");
        await laptop.ShouldSeeAsync("not your current password");
        await laptop.FillAsync("Current password", mira.Password);
        await laptop.PressAsync("Confirm");
        await laptop.ShouldSeeAsync("Signed out there");
        await phone.Page.ReloadAsync();
        await phone.ShouldBeOnAsync("Sign in");

        await laptop.FollowAsync("Account");
        await laptop.FollowAsync("Delete your account");
        await laptop.ShouldReachAsync("Delete your account");
        await laptop.PressAsync("Delete my account");
        await laptop.FillAsync("Current password", mira.Password);
        await laptop.PressAsync("Confirm");
        await laptop.ShouldBeOnAsync("Your account is deleted");
        (await server.Database.CountAsync("auth_users")).Should().Be(0);
    }

    [Fact]
    public async Task An_owner_takes_back_their_address_by_a_magic_link_and_sets_a_password()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Brand);
        var squatter = await server.RegisterAsync();
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);

        await browser.OpenAsync("signin");
        await browser.Page.GetByText("Email me a link").ClickAsync();
        await browser.FillAsync("Send the link to", squatter.Email);
        await browser.ShouldReachAsync("Sign in");
        await browser.PressAsync("Send link");
        await browser.ShouldBeOnAsync("Check your email");
        var mail = await server.Mail.NextAsync(squatter.Email, "Sign in to");

        await using var reader = await Chromium.NewUserAsync(server.BaseUrl);
        await reader.Page.SetContentAsync(mail.Message.HtmlBody!);
        await reader.ShouldReachAsync("Sign in to Orchard");
        await reader.FollowAsync("Sign in");
        await reader.ShouldReachAsync("Sign in", "removes any password");
        await reader.PressAsync("Sign in");
        await reader.ShouldReachAsync("You are signed in", "had never been verified");
        await reader.FollowAsync("Continue");
        await reader.FillAsync("New password", LinkSteps.NewPassword);
        await reader.PressAsync("Set password");

        await reader.ShouldSeeAsync("Your password is changed");
        (await server.NewClient().SignInAsync(squatter.Email, LinkSteps.NewPassword)).ShouldBe(201);
    }

    [Fact]
    public async Task Everything_works_with_JavaScript_off_and_an_address_beyond_ASCII()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl, new() { JavaScriptEnabled = false });
        var user = new TestUser("", "jürgen@bücher.test", TestAuthServer.Password);

        await browser.OpenAsync("signup?callbackUrl=/api/auth/account/sessions");
        await browser.FillAsync("Email", user.Email);
        await browser.FillAsync("Password", user.Password);
        await browser.PressAsync("Create account");
        await browser.OpenAsync((await server.Mail.NextAsync(user.Email, "Verify")).Link);
        await browser.PressAsync("Verify my email address");
        await browser.FollowAsync("Continue");
        await browser.ShouldBeOnAsync("Your devices");

        await browser.FollowAsync("Account");
        await browser.FillAsync("Current password", user.Password);
        await browser.FillAsync("New password", LinkSteps.NewPassword);
        await browser.PressAsync("Change password");
        await browser.ShouldSeeAsync("Your password is changed");
        await browser.PressAsync("Sign out");
        await browser.SignInAsync(user);
        await browser.ShouldSeeAsync("details are not right");

        await browser.Page.GetByText("Email me a link").ClickAsync();
        await browser.FillAsync("Send the link to", user.Email);
        await browser.PressAsync("Send link");
        await browser.OpenAsync((await server.Mail.NextAsync(user.Email, "Sign in to")).Link);
        await browser.PressAsync("Sign in");
        await browser.ShouldSeeAsync($"{user.Email} Verified");
    }

    [Fact]
    public async Task Someone_who_did_not_sign_up_says_so_on_the_verification_page()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Brand);
        var squatter = await server.RegisterAsync();
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);

        await browser.OpenAsync((await server.Mail.NextAsync(squatter.Email, "Verify")).Link);
        await browser.PressAsync("I did not sign up");

        await browser.ShouldReachAsync("That sign-up is undone");
        (await server.NewClient().SignInAsync(squatter.Email, squatter.Password)).ShouldBe(401);
    }
}
