using System.Net;
using System.Net.WebSockets;
using System.Text;

namespace Auth.Tests.ForwardAuth;

public sealed class ProxyConnectionTests
{
    [Theory, BehindEachProxy]
    public async Task A_WebSocket_opens_for_a_user_even_while_the_session_is_renewed_and_for_nobody_else(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy, new() { Application = Applications.WebSocketAsync });
        var mira = await site.Server.RegisterAsync();
        var browser = await site.SignInAsync(mira);

        (await TalkAsync(site, browser, "/live")).Should().Be((HttpStatusCode.SwitchingProtocols, $"hello {mira.Id}"));
        site.Server.Clock.Advance(TimeSpan.FromDays(2));
        (await TalkAsync(site, browser, "/live")).Should().Be((HttpStatusCode.SwitchingProtocols, $"hello {mira.Id}"));
        (await TalkAsync(site, browser, "/reports/live")).Should().Be((HttpStatusCode.Forbidden, null));
        (await TalkAsync(site, site.NewBrowser(), "/live")).Should().Be((HttpStatusCode.Found, null));
    }

    [Theory, BehindEachProxy]
    public async Task Requests_share_a_connection_and_each_is_checked(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy, new() { Application = Applications.WebSocketAsync });
        var browser = await site.SignInAsync(await site.Server.RegisterAsync());
        using var connection = new RawConnection(site, browser);

        (await connection.GetAsync("/", "Connection: keep-alive")).ShouldBe(200).Text.Should().Be("plain");
        (await connection.PostAsync("/", "{}")).ShouldBe(200).Text.Should().Be("plain");
        await browser.PostFormAsync("signout");
        (await connection.GetAsync("/")).ShouldBe(302);
    }

    [Theory, BehindEachProxy]
    public async Task The_application_is_not_offered_an_upgrade_to_HTTP2(Proxy proxy)
    {
        await using var site = await ProtectedSite.StartAsync(proxy);
        using var connection = new RawConnection(site, await site.SignInAsync(await site.Server.RegisterAsync()));

        var reply = await connection.GetAsync("/", "Connection: Upgrade", "Upgrade: h2c", "HTTP2-Settings: AAMAAABk");

        reply.SeenHeaders().Keys.Intersect(["UPGRADE", "HTTP2_SETTINGS"]).Should().HaveCountLessThan(2, "an offer consists of both");
    }

    /// <summary>Sends "hello" on a WebSocket, and returns the handshake's status and the answer.</summary>
    internal static async Task<(HttpStatusCode, string?)> TalkAsync(ProtectedSite site, TestClient browser, string path)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        using var http = new HttpMessageInvoker(
            new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false });
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true } };
        socket.Options.SetRequestHeader("Cookie", browser.CookieHeader());
        try
        {
            await socket.ConnectAsync(new Uri($"ws://127.0.0.1:{site.Port}{path}"), http, limit.Token);
        }
        catch (WebSocketException)
        {
            return (socket.HttpStatusCode, null);
        }

        var buffer = new byte[100];
        await socket.SendAsync("hello"u8.ToArray(), WebSocketMessageType.Text, endOfMessage: true, limit.Token);
        var answer = await socket.ReceiveAsync(buffer, limit.Token);
        return (socket.HttpStatusCode, Encoding.ASCII.GetString(buffer, 0, answer.Count));
    }
}
