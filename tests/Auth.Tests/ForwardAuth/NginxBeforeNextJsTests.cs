using System.Net;
using System.Text.Json;
using Auth.Tests.Admin;

namespace Auth.Tests.ForwardAuth;

/// <summary>The nginx text of the guide to migrating from Auth.js.</summary>
public sealed class NginxBeforeNextJsTests
{
    private static readonly string Text = ProxyPrograms.TextOf(Proxy.Nginx, "moving-fully.md");
    private static readonly SiteOptions Relay = new() { Text = Text, Application = Applications.RelayAsync };

    [Fact]
    public async Task The_largest_session_starts_from_the_longest_link_and_is_renewed()
    {
        var options = LargeSessions.Jwt(LargeSessions.MostClaims) with { Text = Text, Application = Applications.RelayAsync };
        await using var site = await ProtectedSite.StartAsync(Proxy.Nginx, options);
        var (user, browser, link) = (await site.Server.RegisterLargestUserAsync(), site.NewBrowser(), site.Link(2048));

        var page = (await browser.GetAsync($"signin?callbackUrl={Uri.EscapeDataString(link)}")).ShouldBe(200);
        (await browser.SendPasswordAsync(user, page.HiddenField("callbackUrl"))).ShouldBe(302).Location.Should().Be(link);

        for (var visit = 0; visit < 2; visit++)
        {
            site.Server.Clock.Advance(TimeSpan.FromDays(20));
            (await browser.WhoAmIAsync()).Should().Be(user.Id);
        }
    }

    [Fact]
    public async Task The_audit_log_has_the_clients_IP_address()
    {
        await using var site = await ProtectedSite.StartAsync(Proxy.Nginx, Relay);
        var wrong = JsonSerializer.Serialize(new { login = "nobody@example.test", password = "not a password" });
        using var connection = new RawConnection(site);

        (await connection.PostAsync("/api/auth/v1/sessions", wrong, "X-Forwarded-For: 203.0.113.7")).ShouldBe(401);

        var admin = await site.Server.SignInAdminAsync();
        (await admin.GetAsync("v1/admin/audit?type=sign_in_failed")).Column("address")
            .Should().Equal(RawConnection.ClientAddress);
    }

    [Fact]
    public async Task A_WebSocket_is_upgraded_and_a_plain_request_is_not()
    {
        var options = new SiteOptions { Text = Text, Application = Applications.WebSocketAsync };
        await using var site = await ProtectedSite.StartAsync(Proxy.Nginx, options);

        (await ProxyConnectionTests.TalkAsync(site, site.NewBrowser(), "/live"))
            .Should().Be((HttpStatusCode.SwitchingProtocols, "hello "));
        (await site.NewBrowser().GetAsync("/live")).ShouldBe(200).Text.Should().Be("plain");
    }
}
