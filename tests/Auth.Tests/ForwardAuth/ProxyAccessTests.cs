using System.Text.Json;
using Auth.Tests.Admin;
using Auth.Tests.Harness;

namespace Auth.Tests.ForwardAuth;

public sealed class ProxyAccessTests
{
    [Theory, BehindEachProxy]
    public async Task A_visitor_is_sent_to_sign_in_and_back_stays_while_active_and_is_out_after_signing_out(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var (mira, browser) = (await site.Server.RegisterAsync(), site.NewBrowser());
        var wanted = $"{site.Origin}/wiki/a%20b?x=1&role=%26";

        (await browser.SendPasswordAsync(mira, await browser.OpenSignInPageAsync(wanted))).Location.Should().Be(wanted);
        (await browser.GetAsync(wanted)).SeenUserId().Should().Be(mira.Id);

        site.Server.Clock.Advance(TimeSpan.FromDays(2));
        (await browser.GetAsync(wanted)).ShouldBe(200).WithCookiesThatBrowsersKeep().Cookies.Select(cookie => cookie.Name.Value)
            .Should().BeEquivalentTo("authjs.session-token", "theme");

        var thief = site.NewBrowser().WithCookiesOf(browser);
        await browser.PostFormAsync("signout");
        (await thief.GetAsync(wanted)).ShouldBe(302);
    }

    [Theory, BehindEachProxy]
    public async Task No_query_or_spelling_of_a_path_gets_past_the_role(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var (admin, mira) = (await site.Server.SignInAdminAsync(), await site.Server.RegisterAsync());
        await admin.SetRolesAsync(mira, "other");
        var browser = await site.SignInAsync(mira);
        string[] paths =
        [
            "/reports", "/reports/1", "/reports/1?role=other", "/REPORTS/1", "//reports/1", "/%72eports/1", "/reports%2F1",
            "/%2Freports/1", "/wiki/../reports/1", "/api/auth/../../reports/1",
        ];

        (await site.NewBrowser().GetAsync("/reports/1")).ShouldBe(401);
        foreach (var path in paths)
        {
            using var connection = new RawConnection(site, browser);
            (await connection.GetAsync(path, "X-Auth-User-Roles: staff")).Status.Should().Be(403, "the path was {0}", path);
        }

        await admin.SetRolesAsync(mira, "other", "staff");
        (await browser.GetAsync("/reports/1?page=2")).SeenHeaders()["X_AUTH_USER_ROLES"].Should().Be("other,staff");
    }

    [Fact]
    public async Task The_location_by_which_nginx_asks_is_closed_to_clients()
    {
        await using var site = await ProtectedSite.StartAsync(Proxy.Nginx);

        (await site.NewBrowser().GetAsync("/_auth/")).ShouldBe(404);
    }

    [Theory, InlineData(Proxy.Nginx, 500), InlineData(Proxy.Caddy, 502), InlineData(Proxy.Traefik, 500)]
    public async Task Nobody_gets_in_while_the_auth_server_is_down(Proxy proxy, int status)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var browser = await site.SignInAsync(await site.Server.RegisterAsync());
        (await browser.GetAsync("/")).ShouldBe(200);

        await site.Server.StopAsync();

        foreach (var path in new[] { "/", "/reports/1" }) (await browser.GetAsync(path)).ShouldBe(status).Cookies.Should().BeEmpty();
    }

    [Theory, BehindEachProxy]
    public async Task A_body_reaches_the_application_whole_and_only_from_a_user(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var browser = await site.SignInAsync(await site.Server.RegisterAsync());

        // Far more than the auth server would accept.
        var text = string.Join(' ', Enumerable.Range(0, 50_000));
        foreach (var method in new[] { "POST", "PUT", "DELETE" })
        {
            var seen = (await browser.SendAsync(method, "/wiki", new StringContent(text))).ShouldBe(200);
            (seen["method"], seen["body"]).Should().Be((method, text));
            (await site.NewBrowser().SendAsync(method, "/wiki", new StringContent("A body"))).ShouldBe(302);
        }
    }

    [Theory, BehindEachProxy]
    public async Task The_audit_log_has_the_clients_IP_address_and_not_one_that_it_claims(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        var (admin, mira) = (await site.Server.SignInAdminAsync(), await site.Server.RegisterAsync());
        var wrong = JsonSerializer.Serialize(new { login = mira.Email, password = "not her password" });

        foreach (var line in new[] { "X-Forwarded-For: 203.0.113.7", "Connection: X-Forwarded-For" })
        {
            using var connection = new RawConnection(site);
            (await connection.PostAsync("/api/auth/v1/sessions", wrong, line)).ShouldBe(401);
        }

        (await admin.GetAsync("v1/admin/audit?type=sign_in_failed")).Column("address")
            .Should().Equal(RawConnection.ClientAddress, RawConnection.ClientAddress);
    }
}
