using Auth.Tests.EmailCodes;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Captcha;

public class CaptchaTests
{
    private const string Email = "mira@example.test";
    private const string Password = TestAuthServer.Password;

    [Theory, InlineData("turnstile"), InlineData("hcaptcha"), InlineData("recaptcha")]
    public async Task Registration_and_every_mail_request_need_a_fresh_token_on_every_surface(string provider)
    {
        var service = new CaptchaStandIn(provider);
        await using var host = await FakeSystem.StartAsync(service.Answer);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. service.Settings(host), .. CodeSteps.Settings]);
        var client = server.NewClient();

        foreach (var route in new[] { "users", "password-resets", "email-verifications", "magic-links", "email-codes", "email-verifications/code" })
        {
            Task<Reply> SendAsync(string? captcha) => client.PostAsync($"v1/{route}", new { email = Email, password = Password, captcha });
            var token = CaptchaStandIn.Solve();

            (await SendAsync(null)).ShouldFailWith(400, "captcha_required");
            (await SendAsync(token)).Status.Should().BeOneOf(201, 202);
            foreach (var bad in new[] { token, "made-up", "other-site", "low-score" }) (await SendAsync(bad)).ShouldFailWith(400, "captcha_failed");
        }

        foreach (var form in new[] { "signup", "forgot-password", "resend-verification", "verify-code", "signin/email", "signin/email-code" })
        {
            var reply = await client.PostFormAsync(form, new { email = "ann@example.test", password = Password });
            (reply.Location ?? reply.Text).Should().ContainAny("code=captcha_required", "not a robot");
        }

        (await server.Mail.AllAsync()).Should().OnlyContain(mail => mail.To == Email);
        var mira = await server.SignInAsync(new TestUser("", Email, Password));
        (await mira.PostAsync("v1/email-verifications", new { email = Email })).ShouldBe(202);
        (await mira.PostAsync("v1/email-verifications", new { email = "ann@example.test" })).ShouldFailWith(400, "captcha_required");
    }

    [Theory, OnBothDatabases]
    public async Task A_sign_in_needs_one_after_three_failures_whether_or_not_the_user_exists(Engine engine)
    {
        var service = new CaptchaStandIn("turnstile");
        await using FakeSystem host = await FakeSystem.StartAsync(service.Answer), legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(engine, [.. service.Settings(host), .. legacy.AsProvider()]);
        await server.NewClient().PostAsync("v1/users", new { username = "ann", password = Password, captcha = CaptchaStandIn.Solve() });
        (Func<string, string?, Task<Reply>> Try, int Status)[] ways =
        [
            ((password, captcha) => server.NewClient().PostAsync("v1/sessions", new { login = "ann", password, captcha }), 201),
            ((password, captcha) => server.NewClient().PostAsync("v1/sessions", new { login = "nobody", password, captcha }), 401),
            ((password, captcha) => server.NewClient().PostAsync("v1/sessions/providers/legacy", new { fields = new { username = "mira", password }, captcha }), 201),
        ];

        foreach (var (attempt, status) in ways)
        {
            for (var failure = 0; failure < 3; failure++) (await attempt("wrong", null)).ShouldFailWith(401, "invalid_credentials");
            (await attempt(Password, null)).ShouldFailWith(400, "captcha_required");
            (await attempt(Password, CaptchaStandIn.Solve())).ShouldBe(status);
        }

        (await ways[0].Try(Password, null)).ShouldBe(201);
    }

    [Fact]
    public async Task Without_a_clear_yes_the_request_is_refused()
    {
        var service = new CaptchaStandIn("turnstile");
        await using var host = await FakeSystem.StartAsync(service.Answer);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. service.Settings(host), "Auth__Captcha__Secret=a-wrong-secret"]);
        Func<ReceivedPost, IResult>[] answers =
            [service.Answer, _ => Results.Json(new { success = true }, statusCode: 500), _ => Results.Text("OK"), _ => Results.Json(new { }), _ => Results.Json(new { success = "true" })];

        foreach (var answer in answers)
        {
            host.Answer = answer;
            (await server.NewClient().PostAsync("v1/users", new { email = Email, password = Password, captcha = CaptchaStandIn.Solve() })).ShouldFailWith(503, "captcha_unavailable");
        }

        server.Log.Text.Should().Contain("Auth__Captcha__Secret").And.NotContain("a-wrong-secret");
    }

    [Theory, InlineData("turnstile"), InlineData("hcaptcha"), InlineData("recaptcha")]
    public async Task In_a_browser_the_widget_shows_at_sign_up_and_at_sign_in_only_after_failures(string provider)
    {
        var service = new CaptchaStandIn(provider);
        await using var host = await FakeSystem.StartAsync(service.Answer);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. service.Settings(host), "Auth__Captcha__AfterFailures=1", "Auth__MagicLink__Enabled=false"]);
        await using var browser = await Chromium.NewUserAsync(server.BaseUrl);

        await browser.OpenAsync("signup");
        await browser.FillAsync("Email", Email);
        await browser.FillAsync("Password", Password);
        await browser.PressAsync("I am human");
        await browser.PressAsync("Create account");
        await browser.PressAsync("Sign out");

        (await server.NewClient().GetAsync("signin")).Header("Content-Security-Policy").Should().NotContain(host.Url);
        await browser.SignInAsync(new TestUser("", Email, "a wrong guess"));
        await browser.ShouldSeeAsync("not right");
        await browser.FillAsync("Password", Password);
        await browser.PressAsync("I am human");
        await browser.PressAsync("Sign in");
        await browser.ShouldBeOnAsync("Your account");
    }
}
