using Auth.Tests.Harness;
using Auth.Tests.Throttling;

namespace Auth.Tests.Admin;

public sealed class AdminInBrowserTests
{
    [Fact]
    public async Task An_administrator_looks_after_a_user_from_creation_to_deletion()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = new TestUser("", "mira@example.test", TestAuthServer.Password);
        await using var admin = await OpenAsync(server, "admin/users?limit=1", "Users");

        await admin.FollowAsync("New user");
        await admin.FillAsync("Email", mira.Email);
        await admin.FillAsync("Name", "<b>Mira</b>");
        await admin.FillAsync("Password", "password123");
        await admin.PressAsync("Create user");
        await admin.ShouldSeeAsync("common");
        await admin.ShouldBeAccessibleAsync();
        await admin.FillAsync("Password", mira.Password);
        await admin.PressAsync("Create user");
        await admin.ShouldBeOnAsync(mira.Email);

        var client = await server.SignInAsync(mira);
        await admin.FillAsync("Username", "mira");
        await admin.PressAsync("Save profile");
        await admin.FillAsync("Roles, separated by commas", "staff, billing");
        await admin.PressAsync("Save roles");
        await admin.ShouldSeeAsync("Saved.");
        var me = await client.GetAsync("v1/me");
        (me["username"], me["roles.0"], me["roles.1"]).Should().Be(("mira", "billing", "staff"));

        await AuthenticatorApp.EnrolAsync(server, client);
        await admin.PressAsync("Clear throttle");
        await admin.ShouldSeeAsync("an authenticator app");
        await admin.ShouldBeAccessibleAsync();
        await admin.PressAsync("Remove second factors");
        await admin.ShouldSeeAsync("Has a password.");
        await admin.FillAsync("Reason for a ban", "Spam");
        await admin.PressAsync("Ban");
        await admin.ShouldSeeAsync("UTC: Spam");

        await admin.FollowAsync("Users");
        await admin.ShouldSeeAsync("<b>Mira</b>");
        await admin.ShouldBeAccessibleAsync();
        await admin.FillAsync("Email or username starts with, or id", "MI");
        await admin.PressAsync("Search");
        await admin.FollowAsync(mira.Email);
        await admin.PressAsync("Lift the ban");
        await admin.PressAsync("Force a reset");
        await server.Mail.NextAsync(mira.Email, "Reset");

        await admin.Page.GetByText("Delete this user").ClickAsync();
        await admin.PressAsync("Delete for good");
        await admin.ShouldBeOnAsync("Users");
        (await server.Database.CountAsync("auth_users")).Should().Be(1);

        await admin.Page.GetByText("Sign everyone out").ClickAsync();
        await admin.PressAsync("End every session");
        await admin.ShouldSeeAsync("Everyone is signed out.");
        (await server.Database.CountAsync("auth_sessions")).Should().Be(0);
    }

    [Fact]
    public async Task An_administrator_reads_the_chart_and_the_log_and_manages_keys()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.RegisterAsync();
        for (var day = 1; day <= 3; day++)
        {
            await server.NewClient().FailAsync(mira.Email, day);
            await server.SignInAsync(mira);
            server.Clock.Advance(TimeSpan.FromDays(1));
        }

        await using var admin = await OpenAsync(server, "admin", "Overview");
        await admin.ShouldSeeAsync("4 succeeded");
        (await admin.Page.Locator("rect.failed").EvaluateAllAsync<int[]>("bars => bars.map(bar => bar.height.baseVal.value)")).TakeLast(5).Should().Equal(0, 67, 134, 200, 0);
        await admin.ShouldBeAccessibleAsync();

        await admin.OpenAsync("admin/audit?type=sign_in_failed&limit=4");
        await admin.ShouldSeeAsync(mira.Email);
        await admin.ShouldBeAccessibleAsync();
        await admin.FollowAsync("Next page");
        await Microsoft.Playwright.Assertions.Expect(admin.Page.Locator(".list li")).ToHaveCountAsync(2);
        await admin.FillAsync("Before", "2001-01-01");
        await admin.PressAsync("Filter");
        await admin.ShouldSeeAsync("Nothing matches.");

        await admin.FollowAsync("API keys");
        await admin.FillAsync("Name", "Billing");
        await admin.PressAsync("Create key");
        await admin.ShouldBeOnAsync("The key for Billing");
        await admin.ShouldBeAccessibleAsync();
        var backEnd = new TestClient(server.BaseUrl) { Bearer = await admin.Page.Locator(".codes").InnerTextAsync() };
        (await backEnd.GetAsync("v1/admin/users")).ShouldBe(200);
        await admin.FollowAsync("Done");
        await admin.ShouldBeAccessibleAsync();
        await admin.PressAsync("Revoke Billing");
        await admin.ShouldSeeAsync("Removed.");
        (await backEnd.GetAsync("v1/admin/users")).ShouldBe(401);

        await admin.OpenAsync("account/activity");
        await admin.ShouldSeeAsync("Signed in");
        await admin.ShouldBeAccessibleAsync();
    }

    private static async Task<BrowserUser> OpenAsync(TestAuthServer server, string path, string heading)
    {
        var browser = await Chromium.NewUserAsync(server.BaseUrl);
        await browser.OpenAsync(path);
        await browser.SignInAsync(await server.RegisterAdminAsync());
        await browser.ShouldBeOnAsync(heading);
        return browser;
    }
}
