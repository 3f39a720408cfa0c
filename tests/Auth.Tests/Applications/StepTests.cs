using Auth.Application.Admin;
using Auth.Tests.Cli;
using Auth.Tests.Harness;
using Npgsql;

namespace Auth.Tests.Applications;

/// <summary>The applications of <c>tests/apps</c>, as built for production, in a browser.</summary>
public class StepTests
{
    private const string Apps = "tests/apps";
    private const string Email = "mira@example.test";
    private const string Password = "plum orchard tractor";

    private readonly int _port = Programs.FreePort();

    private string Origin => $"http://localhost:{_port}";

    private string[] OwnSettings => ["AUTH_SECRET=a secret that the server does not have", $"AUTH_URL={Origin}", "AUTH_TRUST_HOST=true"];

    [Fact]
    public void Step_1_changes_the_config_and_the_middleware_and_step_2_two_files_more()
    {
        static IEnumerable<string> FilesOf(string step) =>
            Directory.GetFiles(Path.Combine(Machine.RepositoryRoot, Apps, "drizzle", step), "*", SearchOption.AllDirectories).Select(Path.GetFileName)!;

        FilesOf("step1").Should().BeEquivalentTo("auth.ts", "middleware.ts");
        FilesOf("step2").Should().BeEquivalentTo("auth.ts", "passwords.ts", "route.ts");
    }

    [Fact]
    public async Task A_Next_js_application_with_its_own_table_takes_steps_1_and_2_while_a_user_stays_signed_in()
    {
        await using var own = await TestDatabase.CreateAsync();
        await own.QueryAsync("""
            CREATE TABLE users (id serial PRIMARY KEY, email text NOT NULL UNIQUE, password text, role text NOT NULL DEFAULT 'reader');
            CREATE TABLE notes (id serial PRIMARY KEY, user_id integer NOT NULL REFERENCES users, body text NOT NULL)
            """);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"AUTH_URL={Origin}/api/account", "Auth__Registration__Enabled=false");
        var (backend, tables) = (await Backend.OfAsync(server), UrlOf(own));
        Task<NodeScript> DeployAsync(string step) => BuiltApp.StartNextAsync(
            $"{Apps}/.build/{step}", Apps, _port, [.. OwnSettings, $"DATABASE_URL={tables}", $"AUTH_SERVER_URL={server.BaseUrl}", $"AUTH_SERVER_KEY={backend.Key}"]);
        await using var mira = await Chromium.NewUserAsync(Origin);
        await using var other = await Chromium.NewUserAsync(Origin);

        await using (await DeployAsync("before"))
        {
            await SendFormAsync(mira, "Register", Email, Password);
            await mira.ShouldSeeAsync("User 1, reader: Welcome");
        }

        await using (await DeployAsync("step1"))
        {
            await ShouldBeInAsync(mira);
            await ShouldGainRevocationAndThrottlingAsync(other, backend);
        }

        (await new Shell(server.Database).RunAsync($"import {tables}")).ShouldExitWith(0);
        await own.QueryAsync("UPDATE users SET password = NULL");
        await using (await DeployAsync("step2"))
        {
            await ShouldBeInAsync(mira);
            await SendFormAsync(other, "Register", "ines@example.test", Password);
            await other.ShouldSeeAsync("User 3, reader: Welcome");
            await other.OpenAsync((await server.Mail.NextAsync("ines@example.test", "Verify")).Link);
            await other.ShouldBeAccessibleAsync();
            await other.Page.Context.ClearCookiesAsync();

            await ShouldGainOurPagesAsync(mira, other, server);
        }
    }

    [Theory]
    [InlineData("sveltekit", "build/index.js")]
    [InlineData("solidstart", ".output/server/index.mjs")]
    public async Task Another_framework_takes_step_1(string name, string script)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var backend = await Backend.OfAsync(server);
        await using var app = await BuiltApp.StartAsync(
            $"{Apps}/.build/{name}", script, _port, script, OwnSettings[0], OwnSettings[2], $"ORIGIN={Origin}", $"AUTH_SERVER_URL={server.BaseUrl}", $"AUTH_SERVER_KEY={backend.Key}");
        await using var browser = await Chromium.NewUserAsync(Origin);
        await browser.OpenAsync("");

        await LogInOnPageAsync(browser, Password);
        await server.SendAsync(new EndUserSessions("7"));
        await browser.Page.ReloadAsync();
        await browser.ShouldBeOnAsync("Signed out");

        await LogInOnPageAsync(browser, Password);
        await browser.PressAsync("Log out");
        await browser.ShouldBeOnAsync("Signed out");
        (await server.Database.CountAsync("auth_sessions")).Should().Be(0);
    }

    /// <summary>The application's build is only the carrier of the stock client here: the browser's requests for /auth go to us.</summary>
    [Fact]
    public async Task The_stock_SvelteKit_client_signs_in_and_out_against_the_server()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"AUTH_URL={Origin}/auth");
        await server.RegisterAsync(Email, Password);
        await using var app = await BuiltApp.StartAsync($"{Apps}/.build/sveltekit", "build/index.js", _port, "build/index.js", OwnSettings[0], $"ORIGIN={Origin}");
        await using var browser = await Chromium.NewUserAsync(Origin);
        await browser.Page.RouteAsync($"{Origin}/auth/**", async route => await route.FulfillAsync(new()
        {
            Response = await route.FetchAsync(new() { Url = route.Request.Url.Replace(Origin, server.Origin.Replace("127.0.0.1", "localhost")), MaxRedirects = 0 }),
        }));

        // This application still runs Auth.js itself, which would delete a session cookie that it cannot read.
        var home = (await new TestClient(Origin).GetAsync($"{Origin}/")).ShouldBe(200).Text;
        await browser.Page.RouteAsync($"{Origin}/", route => route.FulfillAsync(new() { Body = home, ContentType = "text/html" }));
        Task UntilSessionsAsync(int count) => Programs.UntilAsync(async () => await server.Database.CountAsync("auth_sessions") == count, $"{count} sessions");

        await browser.OpenAsync("");
        await browser.FillAsync("Password", Password);
        await browser.Page.EvaluateAsync("window.isFirstPage = true");
        await browser.PressAsync("Log in");
        await UntilSessionsAsync(1);
        await browser.Page.WaitForFunctionAsync("!window.isFirstPage");

        await browser.PressAsync("Log out");
        await UntilSessionsAsync(0);
    }

    private static async Task ShouldGainRevocationAndThrottlingAsync(BrowserUser noor, Backend backend)
    {
        await SendFormAsync(noor, "Register", "noor@example.test", Password);
        await noor.ShouldSeeAsync("User 2, reader: Welcome");
        await noor.OpenAsync("members");
        await noor.ShouldBeOnAsync("Members");

        (await backend.Client.DeleteAsync("v1/application/users/2/sessions")).ShouldBe(204);
        await noor.OpenAsync("members");
        await noor.ShouldBeOnAsync("Log in");

        foreach (var code in Enumerable.Repeat("credentials", 8).Append("too_many_requests"))
        {
            await SendFormAsync(noor, "Log in", "noor@example.test", "a wrong guess");
            await noor.ShouldSeeAsync(code);
        }
    }

    private static async Task ShouldGainOurPagesAsync(BrowserUser mira, BrowserUser other, TestAuthServer server)
    {
        const string Changed = "quince meadow lantern", Reset = "walnut harbour bicycle";
        await mira.FillAsync("Current password", Password);
        await mira.FillAsync("New password", Changed);
        await mira.PressAsync("Change password");
        await mira.ShouldBeOnAsync("Members");
        await mira.OpenAsync("api/account/account/sessions");
        await mira.ShouldSeeAsync("This device");

        await other.OpenAsync("api/account/account");
        await other.ShouldBeOnAsync("Log in");
        await other.OpenAsync("api/account/forgot-password");
        await other.FillAsync("Email", Email);
        await other.Page.Locator("main form button:visible").ClickAsync();
        await other.OpenAsync((await server.Mail.NextAsync(Email, "Reset")).Link);
        await other.FillAsync("New password", Reset);
        await other.Page.Locator("main form button:visible").ClickAsync();
        await Programs.UntilAsync(async () => await server.Database.CountAsync("auth_sessions WHERE user_id = '1'") == 0, "the reset");
        await mira.OpenAsync("notes");
        await mira.ShouldBeOnAsync("Log in");

        await SendFormAsync(mira, "Log in", Email, Reset);
        await mira.ShouldSeeAsync("User 1, reader: Welcome");
        await mira.OpenAsync("api/account/account/security");
        await mira.Page.Locator("form[action$='account/totp'] button").ClickAsync();
        var app = new AuthenticatorApp(string.Concat((await mira.Page.Locator("code").First.InnerTextAsync()).Where(char.IsLetterOrDigit)), server.Clock);
        await mira.Page.Locator("input[name=code]").FillAsync(app.NextCode());
        await mira.Page.Locator("form[action$='totp/confirm'] button").ClickAsync();
        await mira.ShouldSeeAsync("recovery codes");

        await SendFormAsync(other, "Log in", Email, Reset);
        await other.ShouldSeeAsync("second_factor_required");
        await SendFormAsync(other, "Log in", Email, Reset, app.NextCode());
        await other.ShouldSeeAsync("User 1, reader: Welcome");

        var root = (await server.SendAsync(new CreateUser("root@example.test", Password: Password, Roles: ["admin"]))).Value;
        await other.OpenAsync("api/account/admin/users");
        await other.SignInAsync(new TestUser(root.Id, root.Email!, Password));
        await other.ShouldSeeAsync("ines@example.test");
    }

    private static async Task ShouldBeInAsync(BrowserUser mira)
    {
        await mira.OpenAsync("notes");
        await mira.ShouldSeeAsync("User 1, reader: Welcome");
    }

    private static async Task SendFormAsync(BrowserUser browser, string button, string email, string password, string code = "")
    {
        await browser.OpenAsync("login");
        await browser.FillAsync("Email", email);
        await browser.FillAsync("Password", password);
        await browser.FillAsync("Code", code);
        await browser.PressAsync(button);
    }

    private static async Task LogInOnPageAsync(BrowserUser browser, string password)
    {
        await browser.FillAsync("Password", password);
        await browser.PressAsync("Log in");
        await browser.ShouldBeOnAsync($"Signed in as {Email}");
    }

    private static string UrlOf(TestDatabase database)
    {
        var parts = new NpgsqlConnectionStringBuilder(database.Url);
        return $"postgres://{parts.Username}:{Uri.EscapeDataString(parts.Password ?? "")}@{parts.Host}:{parts.Port}/{parts.Database}";
    }
}
