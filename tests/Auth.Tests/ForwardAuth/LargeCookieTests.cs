using Auth.Infrastructure.Sessions;
using Auth.Tests.Admin;
using Auth.Tests.AuthJs;
using Auth.Tests.Harness;

namespace Auth.Tests.ForwardAuth;

public sealed class LargeCookieTests
{
    [Theory, BehindEachProxy]
    public async Task The_largest_session_starts_from_the_longest_link_reaches_the_application_and_ends(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy, LargeSessions.Jwt(LargeSessions.MostClaims));
        var (user, browser, link) = (await site.Server.RegisterLargestUserAsync(), site.NewBrowser(), site.Link(2048));
        browser.Headers["Referer"] = site.Link(4096);

        // As much as unfinished OAuth sign-ins leave behind.
        foreach (var name in new[] { "first", "second" }) browser.Cookies[name] = new string('x', 3072);
        (await browser.SendPasswordAsync(user, await browser.OpenSignInPageAsync(link))).ShouldBe(302).Location.Should().Be(link);

        browser.SessionCookies().Should().HaveCount(6);
        browser.SessionCookies().Sum(cookie => cookie.Value.Length).Should().BeInRange(18_000, 19 * 1024);
        var seen = (await browser.GetAsync(link)).SeenHeaders();
        new[] { "EMAIL", "USERNAME", "NAME" }.Select(field => Uri.UnescapeDataString(seen[$"X_AUTH_USER_{field}"]))
            .Should().Equal(LargeSessions.LongestEmail, LargeSessions.LongestUsername, LargeSessions.LongestName);
        seen["X_AUTH_USER_ROLES"].Split(',').Should().Equal(LargeSessions.MostRoles);
        (await browser.GetAsync(site.Link(30_000))).SeenUserId().Should().Be(user.Id);
        (await browser.GetAsync("account")).ShouldBe(200);

        (await browser.PostFormAsync("signout")).ShouldBe(302);
        browser.SessionCookies().Should().BeEmpty();
    }

    [Theory, BehindEachProxy("http"), BehindEachProxy("https")]
    public async Task Every_chunk_of_both_versions_is_renewed(Proxy proxy, string scheme)
    {
        var options = LargeSessions.Jwt(LargeSessions.MostClaims, $"AUTH_URL={scheme}://app.example.test");
        await using var site = await ProtectedSite.StartAsync(proxy, options);
        var browser = await site.SignInAsync(await site.Server.RegisterLargestUserAsync());

        await ShouldRenewAsync(site, browser, cookies: 6);

        foreach (var version in new[] { AuthJsVersion.V4, AuthJsVersion.V5 })
        {
            var claims = await new NextAuthJwt(version, scheme == "https" ? "__Secure-" : "").GetTokenAsync(browser);
            ((long?)claims?["exp"]).Should().Be(site.Server.Clock.GetUtcNow().AddDays(30).ToUnixTimeSeconds());
        }
    }

    [Theory, BehindEachProxy]
    public async Task A_renewal_may_cut_a_cookie_into_chunks_and_join_it_again(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy, LargeSessions.Jwt(claimsLength: 2000));
        var (admin, mira) = (await site.Server.SignInAdminAsync(), await site.Server.RegisterAsync());
        var (backEnd, browser) = (await admin.NewBackEndAsync(), await site.SignInAsync(mira));

        await ShouldRenewAsync(site, browser, cookies: 2);
        await backEnd.SetRolesAsync(mira, LargeSessions.MostRoles);
        await ShouldRenewAsync(site, browser, cookies: 4);
        await backEnd.SetRolesAsync(mira);
        await ShouldRenewAsync(site, browser, cookies: 2);
    }

    [Theory, BehindEachProxy]
    public async Task A_renewal_on_a_refused_request_leaves_the_user_signed_in(Proxy proxy)
    {
        var options = LargeSessions.Jwt(LargeSessions.MostClaims, "Auth__AuthJs__Version=v5");
        await using var site = await ProtectedSite.StartAsync(proxy, options);
        var mira = await site.Server.RegisterAsync();
        var browser = await site.SignInAsync(mira);
        site.Server.Clock.Advance(TimeSpan.FromDays(2));

        var refused = (await browser.GetAsync("/reports/1")).ShouldBe(403).WithCookiesThatBrowsersKeep();

        refused.Headers.Keys.Should().NotContain(name => name.StartsWith("X-Auth", StringComparison.OrdinalIgnoreCase));
        (await browser.GetAsync("/")).SeenUserId().Should().Be(mira.Id);
    }

    [Theory, BehindEachProxy]
    public async Task Chromium_signs_in_from_a_long_link_with_the_largest_session_and_outlasts_its_first_cookies(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy, LargeSessions.Jwt(LargeSessions.MostClaims));
        var (user, link) = (await site.Server.RegisterLargestUserAsync(), site.Link(2048, "(k:%27v%27,x:!(1))"));
        await using var browser = await Chromium.NewUserAsync(site.Origin);

        await browser.OpenAsync(link);
        await browser.SignInAsync(user);
        await browser.ShouldSeeAsync(user.Id);
        browser.Page.Url.Should().Be(link);

        for (var visit = 0; visit < 2; visit++)
        {
            site.Server.Clock.Advance(TimeSpan.FromDays(20));
            await browser.OpenAsync(link);
            await browser.ShouldSeeAsync(user.Id);
        }
    }

    [Fact]
    public async Task A_proxy_with_too_few_slots_gets_no_part_of_a_renewal()
    {
        var options = LargeSessions.Jwt(LargeSessions.MostClaims);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, options.Extend, options.Settings);
        var proxy = server.NewClient();
        await proxy.SignInByFormAsync(await server.RegisterAsync());

        foreach (var (slots, expected) in new[] { ("3", 0), ("4", 4) })
        {
            server.Clock.Advance(TimeSpan.FromDays(2));
            proxy.Headers["Proxy-Cookie-Slots"] = slots;
            (await proxy.GetAsync("v1/forward-auth")).ShouldBe(200).Headers.Keys.Where(name => name.Contains("Cookie"))
                .Should().BeEquivalentTo(Enumerable.Range(1, expected).Select(slot => $"X-Auth-Cookie-{slot}"));
        }
    }

    private static async Task ShouldRenewAsync(ProtectedSite site, TestClient browser, int cookies)
    {
        var before = browser.SessionCookies();
        site.Server.Clock.Advance(TimeSpan.FromDays(20));

        (await browser.GetAsync("/")).ShouldBe(200).WithCookiesThatBrowsersKeep();

        browser.SessionCookies().Values.Should().HaveCount(cookies).And.NotIntersectWith(before.Values);
        (await browser.GetAsync("/")).ShouldBe(200);
    }
}
