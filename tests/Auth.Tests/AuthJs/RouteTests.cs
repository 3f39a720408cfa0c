using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.AuthJs;

public class RouteTests
{
    [Theory, OnBothDatabases]
    public async Task Routes_and_links_follow_the_public_URL_and_never_a_header(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "NEXTAUTH_URL=https://app.example.test/id/auth/");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        (browser.Headers["Host"], browser.Headers["X-Forwarded-Host"]) = ("evil.test", "evil.test");

        var providers = await browser.GetAsync("/id/auth/providers/");

        providers["credentials.signinUrl"].Should().Be("https://app.example.test/id/auth/signin/credentials");
        providers["credentials.callbackUrl"].Should().Be("https://app.example.test/id/auth/callback/credentials");
        (await browser.SignInByFormAsync(mira)).Location.Should().Be("https://app.example.test");
        (await browser.GetAsync("/")).Location.Should().Be("https://app.example.test/id/auth/account");
        (await browser.GetAsync("/api/auth/providers")).ShouldBe(404);
    }

    [Theory, OnBothDatabases]
    public async Task Each_marker_gets_success_and_failure_in_its_own_shape(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        var (stranger, failed) = (mira with { Password = "wrong" }, $"{server.BaseUrl}/signin?error=CredentialsSignin&code=credentials");

        (await browser.SignInByFormAsync(stranger)).ShouldBe(302).Location.Should().Be(failed);
        (await browser.SignInByFormAsync(stranger, AuthJsVersion.V4)).ShouldBe(401)["url"].Should().Be(failed);
        (await browser.SignInByFormAsync(stranger, AuthJsVersion.V5)).ShouldBe(200)["url"].Should().Be(failed);
        (await browser.PostFormAsync("callback/credentials", client: AuthJsVersion.V4)).ShouldBe(401)["url"].Should().Be(failed);
        (await browser.WhoAmIAsync()).Should().BeNull();

        (await browser.SignInByFormAsync(mira)).ShouldBe(302).Location.Should().Be(server.Origin);
        (await browser.SignInByFormAsync(mira, AuthJsVersion.V4)).ShouldBe(200)["url"].Should().Be(server.Origin);
        (await browser.SignInByFormAsync(mira, AuthJsVersion.V5)).ShouldBe(200)["url"].Should().Be(server.Origin);
    }

    [Theory, OnBothDatabases]
    public async Task A_JSON_body_signs_in_too_and_an_update_changes_nothing(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        var csrfToken = (await browser.GetAsync("csrf"))["csrfToken"];

        (await browser.PostAsync("callback/credentials?", new { csrfToken, email = mira.Email, password = mira.Password, json = true })).ShouldBe(200);
        var updated = await browser.PostAsync("session", new { csrfToken, data = new { user = new { roles = new[] { "admin" } } } });

        updated.ShouldBe(200)["user.roles"].Should().Be("[]");
        updated["expires"].Should().MatchRegex(@"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$");
        updated.Json!["user"]!.AsObject().Select(field => field.Key).Should().Contain(["id", "email", "emailVerified", "username", "name", "image"]);
        (await browser.PostAsync("session", new { csrfToken = "wrong" })).ShouldBe(400).Text.Should().Be("null");
    }

    [Theory, OnBothDatabases]
    public async Task Only_a_post_to_the_right_route_signs_in_or_out(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        var credentials = new { email = mira.Email, password = mira.Password };

        (await browser.PostFormAsync("signin/credentials", credentials)).Location.Should().Be($"{server.BaseUrl}/signin");
        (await browser.PostFormAsync("callback/nobody", credentials)).Location.Should().StartWith($"{server.BaseUrl}/error?error=Configuration");
        (await browser.GetAsync($"callback/credentials?email={mira.Email}&password={mira.Password}")).ShouldBe(400);
        (await browser.WhoAmIAsync()).Should().BeNull();

        await browser.SignInByFormAsync(mira);
        (await browser.GetAsync("signout")).ShouldBe(200);
        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
    }

    [Theory, OnBothDatabases]
    public async Task Other_requests_get_the_status_that_AuthJs_gives(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        (string Method, string Path, int Status)[] expected =
        [
            ("GET", "nothing", 400), ("PUT", "session", 400), ("OPTIONS", "csrf", 400), ("DELETE", "signout", 400), ("POST", "_log", 200),
            ("GET", "error?error=Configuration", 500), ("GET", "error?error=AccessDenied", 403), ("GET", "error?error=Verification", 403),
            ("GET", "error", 200), ("GET", "verify-request", 200), ("GET", "signin/credentials", 200),
        ];

        foreach (var (method, path, status) in expected) (await server.NewClient().SendAsync(method, path)).Status.Should().Be(status, path);
    }

    [Theory, OnBothDatabases]
    public async Task An_applications_own_pages_take_the_place_of_ours(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "AUTH_URL=https://app.test", "Auth__Pages__SignIn=/login?lang=en",
            "Auth__Pages__SignOut=/logout", "Auth__Pages__Error=https://help.test/oops", "Auth__Pages__VerifyRequest=/check");
        var browser = server.NewClient();

        (await browser.GetAsync("signin?callbackUrl=/cart&error=SessionRequired")).Location
            .Should().Be("https://app.test/login?lang=en&callbackUrl=https%3A%2F%2Fapp.test%2Fcart&error=SessionRequired");
        (await browser.PostFormAsync("callback/credentials")).Location.Should().Be("https://app.test/login?lang=en&error=CredentialsSignin&code=credentials");
        (await browser.GetAsync("signout")).Location.Should().Be("https://app.test/logout");
        (await browser.GetAsync("error?error=AccessDenied")).Location.Should().Be("https://help.test/oops?error=AccessDenied");
        (await browser.GetAsync("verify-request?provider=email&type=email")).Location.Should().Be("https://app.test/check?provider=email&type=email");
    }
}
