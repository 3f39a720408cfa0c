using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.Http;

public class CrossSiteTests
{
    [Theory, OnBothDatabases]
    public async Task A_form_needs_the_token_of_its_own_cookie(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        var (own, others) = ((await browser.GetAsync("csrf"))["csrfToken"], (await server.NewClient().GetAsync("csrf"))["csrfToken"]);
        (await browser.GetAsync("csrf"))["csrfToken"].Should().Be(own, "tabs share one token");

        async Task RefusesAsync(string? csrfToken) =>
            (await browser.PostFormAsync("callback/credentials", new { csrfToken, email = mira.Email, password = mira.Password }, AuthJsVersion.V4))
            .ShouldBe(403)["url"].Should().Contain("error=MissingCSRF");

        foreach (var token in new[] { null, "", others }) await RefusesAsync(token);
        browser.Cookies["authjs.csrf-token"] = "chosen%7Cunsigned";
        await RefusesAsync("chosen");
        (await server.Database.CountAsync("auth_sessions")).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task Another_site_changes_nothing_even_with_the_cookies_and_the_token(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        await browser.SignInByFormAsync(mira);
        var newcomer = new { email = "eve@example.test", password = TestAuthServer.Password };

        foreach (var (name, value) in new[] { ("Origin", "https://evil.test"), ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Site", "same-site") })
        {
            browser.Headers[name] = value;
            (await browser.PostFormAsync("signout")).Location.Should().Contain("MissingCSRF");
            (await browser.SignInByFormAsync(mira)).Location.Should().Contain("MissingCSRF");
            (await browser.PostFormAsync("signup", newcomer)).ShouldBe(403);
            (await browser.PostAsync("v1/users", newcomer)).ShouldFailWith(403, "cross_site_request");
            (await browser.SignInAsync(mira.Email, mira.Password)).ShouldFailWith(403, "cross_site_request");
            (await browser.DeleteAsync("v1/sessions/current")).ShouldFailWith(403, "cross_site_request");
            browser.Headers.Clear();
        }

        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        (await server.Database.CountAsync("auth_users")).Should().Be(1);
    }

    [Theory, OnBothDatabases]
    public async Task Only_a_listed_origin_may_call_from_a_script(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Origins__Cors=https://spa.example.test");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());

        browser.Headers["Origin"] = "https://spa.example.test.evil.test";
        (await browser.GetAsync("session")).Header("Access-Control-Allow-Origin").Should().BeNull();

        browser.Headers["Origin"] = "https://spa.example.test";
        (await browser.SignInAsync(mira.Email, mira.Password)).ShouldBe(201).Header("Access-Control-Allow-Origin").Should().Be("https://spa.example.test");
        browser.Headers["Access-Control-Request-Method"] = "DELETE";
        (await browser.SendAsync("OPTIONS", "v1/sessions/current")).ShouldBe(204).Header("Access-Control-Allow-Credentials").Should().Be("true");
    }
}
