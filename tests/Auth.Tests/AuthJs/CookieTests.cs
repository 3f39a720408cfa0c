using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Microsoft.Net.Http.Headers;
using static Auth.Tests.AuthJs.NextAuthJwt;

namespace Auth.Tests.AuthJs;

public class CookieTests
{
    private const string Https = "AUTH_URL=https://app.example.test";

    [Theory, OnBothDatabases]
    public async Task On_https_cookies_are_secure_and_have_the_prefixed_names(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Https);

        var cookies = await CookiesOfAVisitAsync(server);

        cookies.Select(c => c.Name.Value).Should().Contain(["__Host-authjs.csrf-token", "__Secure-authjs.callback-url", $"__Secure-{V5Cookie}"]);
        cookies.Should().OnlyContain(c => c.Secure && c.HttpOnly && c.SameSite == SameSiteMode.Lax && c.Path == "/" && !c.Domain.HasValue);
    }

    [Theory, OnBothDatabases]
    public async Task On_http_cookies_have_no_prefix_whatever_a_forwarded_header_says(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        var cookies = await CookiesOfAVisitAsync(server);

        cookies.Select(c => c.Name.Value).Should().Contain(["authjs.csrf-token", "authjs.callback-url", V5Cookie]);
        cookies.Should().OnlyContain(c => !c.Secure && c.HttpOnly && c.SameSite == SameSiteMode.Lax && c.Path == "/");
    }

    [Theory, OnBothDatabases]
    public async Task A_domain_goes_on_the_session_cookie_alone_and_on_its_deletion(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Https, "Auth__Cookies__Domain=example.test");

        var cookies = (await CookiesOfAVisitAsync(server)).ToLookup(c => c.Name == $"__Secure-{V5Cookie}");

        cookies[true].Select(c => (c.Domain.Value, c.MaxAge)).Should().Equal(("example.test", null), (null, TimeSpan.Zero), ("example.test", TimeSpan.Zero));
        cookies[false].Should().OnlyContain(c => !c.Domain.HasValue);
        server.Log.Text.Should().NotContain("Auth__Cookies__Domain");
    }

    [Theory, OnBothDatabases]
    public async Task A_domain_that_browsers_would_refuse_is_warned_of(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Https, "Auth__Cookies__Domain=ample.test");

        server.Log.Text.Should().Contain("Warning: Auth__Cookies__Domain");
    }

    [Theory, OnBothDatabases]
    public async Task The_session_cookie_can_take_the_host_prefix(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Https, "Auth__Cookies__HostPrefix=true");

        var cookies = await CookiesOfAVisitAsync(server);

        cookies.Select(c => c.Name.Value).Where(name => name!.Contains("session-token")).Should().Equal($"__Host-{V5Cookie}", $"__Host-{V5Cookie}");
    }

    [Theory, OnBothDatabases]
    public async Task Cookies_that_other_software_could_set_neither_make_nor_spoil_a_session(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Https);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        var planted = (await server.SignInAsync(await server.RegisterAsync("eve@example.test"))).Bearer!;
        foreach (var name in new[] { V5Cookie, V4Cookie, $"__secure-{V5Cookie}", $"__Secure-{V5Cookie}-other" }) browser.Cookies[name] = planted;
        browser.Cookies["prefs"] = """{"a": "b, c", "d": [1]} %zz""";

        (await browser.WhoAmIAsync()).Should().BeNull();
        await browser.SignInByFormAsync(mira);

        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        browser.Cookies.Should().ContainKeys("prefs", $"__Secure-{V5Cookie}-other");
    }

    [Theory]
    [OnBothDatabases("auto", "database", $"{V5Cookie}|{V4Cookie}|{V5Cookie}", "null")]
    [OnBothDatabases("auto", "jwt", $"{V5Cookie},{V4Cookie}|{V4Cookie}|{V5Cookie}", "null")]
    [OnBothDatabases("v4", "jwt", $"{V4Cookie}|{V4Cookie}|{V4Cookie}", "{}")]
    [OnBothDatabases("v5", "jwt", $"{V5Cookie}|{V5Cookie}|{V5Cookie}", "null")]
    public async Task The_version_setting_and_then_the_marker_choose_the_cookie(Engine engine, string version, string strategy, string expected, string signedOut)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__AuthJs__Version={version}", $"Auth__Session__Strategy={strategy}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        (await browser.GetAsync("session")).ShouldBe(200).Text.Should().Be(signedOut);

        List<string> held = [];
        foreach (var client in new[] { AuthJsVersion.Auto, AuthJsVersion.V4, AuthJsVersion.V5 })
        {
            await browser.SignInByFormAsync(mira, client);
            held.Add(string.Join(',', browser.Cookies.Keys.Where(name => name.Contains("session-token")).Order()));
            (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        }

        string.Join('|', held).Should().Be(expected);
    }

    [Theory, OnBothDatabases]
    public async Task Of_two_cookies_v5s_is_tried_first_and_a_sign_out_ends_both(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__AuthJs__Version=v4");
        var (mira, noor, browser) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"), server.NewClient());
        (browser.Cookies[V5Cookie], browser.Cookies[V4Cookie]) = ("dead", (await server.SignInAsync(noor)).Bearer!);
        (await browser.WhoAmIAsync()).Should().Be(noor.Id);

        browser.Cookies[V5Cookie] = (await server.SignInAsync(mira)).Bearer!;
        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        await browser.PostFormAsync("signout");

        browser.Cookies.Should().NotContainKeys(V4Cookie, V5Cookie);
        (await server.Database.CountAsync("auth_sessions")).Should().Be(0);
    }

    private static async Task<List<SetCookieHeaderValue>> CookiesOfAVisitAsync(TestAuthServer server)
    {
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        browser.Headers["X-Forwarded-Proto"] = "https";
        Reply[] replies =
        [
            await browser.GetAsync("csrf"),
            await browser.PostFormAsync("callback/credentials", new { email = mira.Email, password = mira.Password, callbackUrl = "/home" }),
            await browser.PostFormAsync("signout"),
        ];

        replies.Should().OnlyContain(reply => reply.Header("Cache-Control")!.Contains("no-store"));
        return [.. replies.SelectMany(reply => reply.Cookies)];
    }
}
