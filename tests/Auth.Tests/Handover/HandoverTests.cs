using Auth.Application.Settings;
using Auth.Domain.Tokens;
using Auth.Tests.Applications;
using Auth.Tests.Harness;

namespace Auth.Tests.Handover;

public class HandoverTests
{
    [Theory]
    [InlineData(Engine.Postgres, "database")]
    [InlineData(Engine.Sqlite, "jwt")]
    public async Task The_session_moves_from_the_browser_to_whoever_holds_the_verifier_once(Engine engine, string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Phone.Setting, $"Auth__Session__Strategy={strategy}");
        var (mira, browser, phone) = (await server.RegisterAsync(), server.NewClient(), new Phone(server));
        await browser.SignInByFormAsync(mira);
        var copy = server.NewClient().WithCookiesOf(browser);

        var callback = await phone.ConfirmAsync(browser);
        var code = OAuthSteps.Parameter(callback, "code")!;

        callback.Should().Be($"{Phone.Callback}?code={code}&state=a%20b&iss={Uri.EscapeDataString(server.BaseUrl)}");
        (await browser.WhoAmIAsync(), await copy.WhoAmIAsync()).Should().Be((null, null));
        (await new Phone(server).ExchangeAsync(code)).ShouldFailWith(400, "invalid_grant");

        var replies = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => phone.ExchangeAsync(code)));
        replies.Select(reply => reply.Status).Should().BeEquivalentTo([201, 400, 400, 400]);

        var app = server.NewClient();
        app.Bearer = replies.Single(reply => reply.Status == 201)["token"];
        server.Clock.Advance(TimeSpan.FromDays(20));
        (await app.GetAsync("v1/me")).ShouldBe(200)["id"].Should().Be(mira.Id);
        (await server.Database.CountAsync("auth_sessions")).Should().Be(1);
    }

    [Fact]
    public async Task A_code_expires_and_an_old_session_gains_no_freshness()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Phone.Setting);
        var (mira, first, second, phone) = (await server.RegisterAsync(), server.NewClient(), server.NewClient(), new Phone(server));
        await first.SignInByFormAsync(mira);
        await second.SignInByFormAsync(mira);
        var late = await phone.CodeAsync(first);

        server.Clock.Advance(TimeSpan.FromHours(1));

        (await phone.ExchangeAsync(late)).ShouldFailWith(400, "invalid_grant");
        (await (await phone.SignInAsync(await phone.CodeAsync(second))).DeleteAsync("v1/me")).ShouldFailWith(403, "reauthentication_required");
    }

    [Theory]
    [InlineData("https://app.example.test/done", true, 302)]
    [InlineData("https://app.example.test/done", false, 200)]
    [InlineData(Phone.Callback, true, 200)]
    [InlineData("http://127.0.0.1:49152/done", true, 200)]
    public async Task The_user_is_asked_unless_they_signed_in_for_this_request_and_the_callback_has_a_known_owner(string callback, bool begunHere, int status)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [Phone.Setting, .. (await OAuthProviders.StartAsync()).Oidc()]);
        var (browser, phone) = (server.NewClient(), new Phone(server, callback));

        var provider = (await browser.GetAsync($"{(begunHere ? phone : new Phone(server, callback)).Url}&provider=acme")).ShouldBe(302).Location!;
        var script = Uri.EscapeDataString(System.Text.Json.JsonSerializer.Serialize(OAuthSteps.Person("s-1")));
        var back = await browser.GetAsync((await new TestClient(provider).GetAsync($"{provider}&script={script}")).Location!);

        if (begunHere) back.Location.Should().Be(phone.Url);
        (await browser.GetAsync(phone.Url)).ShouldBe(status);
        (await server.Database.CountAsync("auth_tokens WHERE purpose = 'SessionTransfer'")).Should().Be(status == 302 ? 1 : 0);
    }

    [Fact]
    public async Task A_magic_link_ends_in_a_code_only_after_the_second_factor()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Phone.Setting);
        var (mira, browser, phone) = (await server.RegisterVerifiedAsync(), server.NewClient(), new Phone(server));
        var authenticator = await AuthenticatorApp.EnrolAsync(server, mira);
        (await server.NewClient().PostAsync("v1/magic-links", new { email = mira.Email, callbackUrl = phone.Url })).ShouldBe(202);
        var link = (await server.Mail.NextAsync(mira.Email, "Sign in")).Link;

        await browser.PostFormAsync("callback/email", new { token = OAuthSteps.Parameter(link, "token"), callbackUrl = OAuthSteps.Parameter(link, "callbackUrl") });
        (await phone.ConfirmAsync(browser)).Should().StartWith($"{server.BaseUrl}/signin");

        (await browser.PostFormAsync("second-factor", new { challenge = browser.Cookies["auth.challenge"], code = authenticator.NextCode() })).Location.Should().Be(phone.Url);
        (await (await phone.SignInAsync(await phone.CodeAsync(browser))).GetAsync("v1/me"))["id"].Should().Be(mira.Id);
    }

    [Fact]
    public async Task Nothing_goes_to_a_callback_that_is_not_listed_without_S256_or_at_another_site_s_wish()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Phone.Setting);
        var (browser, good) = (server.NewClient(), new Phone(server).Url);
        await browser.SignInByFormAsync(await server.RegisterAsync());
        string[] unlisted =
        [
            "com.example.app:/signed-in/x", "com.example.app2:/signed-in", "https://app.example.test/done?next=x", "https://app.example.test:8443/done",
            "https://app.example.test/done#x", "http://localhost/done", "http://127.0.0.1:80@evil.test/done", "http://127.0.0.1.evil.test/done", "",
        ];

        foreach (var url in unlisted.Select(callback => new Phone(server, callback).Url).Concat([good.Replace("S256", "plain"), good.Replace("code_challenge=", "x="), $"{good}&state=2"]))
        {
            (await browser.GetAsync(url)).ShouldBe(400).Location.Should().BeNull();
        }

        var fields = new { redirect_uri = unlisted[0], code_challenge = RandomToken.Create(), code_challenge_method = "S256" };
        (await browser.PostFormAsync("authorize", fields)).ShouldBe(400);
        browser.Headers["Origin"] = "https://evil.test";
        (await browser.PostFormAsync("authorize", fields with { redirect_uri = Phone.Callback })).ShouldBe(403);
        (await browser.WhoAmIAsync()).Should().NotBeNull();
    }

    [Fact]
    public async Task A_session_that_an_Auth_js_application_started_cannot_be_handed_over()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Phone.Setting);
        var (app, mira, token, browser) = (await Backend.OfAsync(server), await server.RegisterAsync(), RandomToken.Create(), server.NewClient());
        (await app.TryStartAsync(mira.Id, RandomToken.Hash(token))).ShouldBe(201);
        browser.Cookies["authjs.session-token"] = token;
        (await browser.WhoAmIAsync()).Should().Be(mira.Id);

        (await new Phone(server).ConfirmAsync(browser)).Should().StartWith($"{server.BaseUrl}/signin");
    }

    [Theory]
    [InlineData("javascript:/alert(1)")]
    [InlineData("http://app.example.test/done")]
    [InlineData("https://app.example.test/#done")]
    public async Task An_unsafe_callback_stops_the_start(string callback) =>
        await FluentActions.Awaiting(() => TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Handover__Callbacks={callback}"))
            .Should().ThrowAsync<SetupException>().WithMessage("Auth__Handover__Callbacks has a mistake*");

    [Fact]
    public async Task The_page_names_the_application_and_offers_another_account()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [Phone.Setting, .. Localhost.Settings()]);
        var mira = await server.RegisterAsync();
        await using var browser = await Localhost.NewUserAsync(server);

        await browser.OpenAsync($"authorize{new Uri(new Phone(server).Url).Query}");
        await browser.SignInAsync(mira);
        await browser.ShouldSeeAsync($"Sign in to com.example.app as {mira.Email}?");
        await browser.ShouldBeAccessibleAsync();

        await browser.PressAsync("Use another account");
        await browser.SignInAsync(mira);
        await browser.ShouldBeOnAsync("Continue to the application");
    }
}
