using Auth.Tests.Harness;
using OtpNet;

namespace Auth.Tests.NextJs;

public class ExampleTests
{
    [Fact]
    public async Task The_custom_form_shows_each_error_code_and_asks_for_a_second_factor()
    {
        await using var app = await ExampleApp.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. app.ServerSettings, "Auth__Registration__RequireVerifiedEmail=true"]);
        (await server.NewClient().PostAsync("v1/users", new { email = "mira@example.test", password = TestAuthServer.Password })).ShouldBe(202);
        await using var browser = await Chromium.NewUserAsync(app.Origin);

        await browser.ShouldBeKeptOutAsync();
        await browser.LogInAsync("mira@example.test", "not her password");
        await browser.ShouldSeeAsync("The login or the password is wrong. (credentials)");
        await browser.LogInAsync("mira@example.test", TestAuthServer.Password);
        await browser.ShouldSeeAsync("(email_not_verified)");

        var mail = await server.Mail.NextAsync("mira@example.test", "Verify");
        (await server.NewClient().PostAsync("v1/email-verifications/complete", new { token = mail.Token })).ShouldBe(204);
        var phone = await server.SignInAsync(new TestUser("", "mira@example.test", TestAuthServer.Password));
        var mira = new TestUser((await phone.GetAsync("v1/me"))["id"], "mira@example.test", TestAuthServer.Password);
        var recoveryCode = await EnrolAsync(server, phone);

        await browser.PressAsync("Log in");
        await browser.ShouldSeeAsync("(second_factor_required)");
        await browser.FillAsync("Code", "not a code");
        await browser.PressAsync("Log in");
        await browser.ShouldSeeAsync("(invalid_code)");
        await browser.FillAsync("Code", recoveryCode);
        await browser.PressAsync("Log in");
        await browser.ShouldBeLetInAsync(mira);
    }

    [Theory]
    [InlineData("database")]
    [InlineData("jwt")]
    public async Task Server_actions_start_and_end_a_session_and_only_asking_the_server_shows_that_it_has_ended(string strategy)
    {
        await using var app = await ExampleApp.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. app.ServerSettings, $"Auth__Session__Strategy={strategy}"]);
        var mira = await server.RegisterAsync();
        await using var browser = await Chromium.NewUserAsync(app.Origin);

        await browser.OpenAsync("login/action");
        await browser.LogInAsync(mira.Email, "not her password");
        await browser.ShouldSeeAsync("(credentials)");
        await browser.LogInAsync(mira.Email, mira.Password);
        await browser.ShouldBeLetInAsync(mira);

        await using var copy = await browser.CopyAsync(app);
        await browser.SignOutAsync("Sign out by server action");
        (await browser.Page.Context.CookiesAsync()).Should().NotContain(cookie => cookie.Name.Contains("session-token"));

        await copy.OpenAsync("token");
        await copy.ShouldSeeAsync($"The cookie says: {(strategy == "jwt" ? mira.Id : "nobody")}.");
        await copy.ShouldSeeAsync("The server says: nobody.");
    }

    [Fact]
    public async Task The_sign_in_button_leads_through_our_page_and_back()
    {
        await using var app = await ExampleApp.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, app.ServerSettings);
        var mira = await server.RegisterAsync();
        await using var browser = await Chromium.NewUserAsync(app.Origin);

        await browser.OpenAsync("");
        await browser.PressAsync("Sign in");
        await browser.SignInAsync(mira);

        await browser.ShouldSeeAsync($"Signed in as {mira.Email}");
        await browser.FollowAsync("Protected page");
        await browser.ShouldBeLetInAsync(mira);
    }

    [Fact]
    public async Task The_application_keeps_its_own_routes_and_an_outage_clears_no_cookie()
    {
        await using var app = await ExampleApp.StartAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, app.ServerSettings);
        var (mira, client) = (await server.RegisterAsync(), new TestClient($"{app.Origin}/api/auth"));
        await client.SignInByFormAsync(mira);
        (await client.GetAsync("terms")).ShouldBe(200)["version"].Should().Be("1");
        (await client.GetAsync("../me")).ShouldBe(200)["id"].Should().Be(mira.Id);

        await server.StopAsync();

        Reply[] replies = [(await client.GetAsync("session")).ShouldBe(503), (await client.GetAsync("../me")).ShouldBe(401), (await client.GetAsync("../../protected")).ShouldBe(307)];
        replies.SelectMany(reply => reply.Cookies).Should().BeEmpty();
        replies[0].Text.Should().Be("null");
    }

    /// <summary>Gives the user an authenticator, and returns one of the recovery codes.</summary>
    private static async Task<string> EnrolAsync(TestAuthServer server, TestClient client)
    {
        var secret = (await client.PostAsync("v1/me/totp")).ShouldBe(201)["secret"];
        var code = new Totp(Base32Encoding.ToBytes(secret)).ComputeTotp(server.Clock.GetUtcNow().UtcDateTime);
        return (await client.PostAsync("v1/me/totp/confirm", new { code })).ShouldBe(200)["recoveryCodes.0"];
    }
}
