namespace Auth.Tests.ForwardAuth;

/// <summary>An operator's own nginx, with the default buffers and the usual way of copying one cookie.</summary>
public sealed class MinimalNginxTests
{
    private const string Text = """
        auth_request_set $auth_cookie $upstream_http_set_cookie;
        auth_request_set $auth_sign_in $upstream_http_location;
        add_header Set-Cookie $auth_cookie always;
        location / { auth_request /_auth/; error_page 401 = @sign_in; proxy_pass http://127.0.0.1:3000; }
        location /api/auth/ { proxy_pass http://127.0.0.1:5080; }
        location /_auth/ {
            internal;
            proxy_pass http://127.0.0.1:5080/api/auth/v1/forward-auth?;
            proxy_pass_request_body off;
            proxy_set_header Content-Length "";
            proxy_set_header X-Original-URL $scheme://$http_host$request_uri;
        }
        location @sign_in { return 302 $auth_sign_in; }
        """;

    [Fact]
    public async Task A_long_link_fits_the_default_buffers_and_a_single_cookie_is_renewed()
    {
        await using var site = await ProtectedSite.StartAsync(Proxy.Nginx, new() { Text = Text });
        var (mira, browser, link) = (await site.Server.RegisterAsync(), site.NewBrowser(), site.Link(2048));

        (await browser.SendPasswordAsync(mira, await browser.OpenSignInPageAsync(link))).ShouldBe(302).Location.Should().Be(link);

        // A form of the application's own, for which no page has kept the destination.
        (await site.NewBrowser().SendPasswordAsync(mira, link)).ShouldBe(302).Location.Should().Be(link);
        site.Server.Clock.Advance(TimeSpan.FromDays(2));
        (await browser.GetAsync(link)).ShouldBe(200).Cookies.Should().Contain(cookie => cookie.Name == "authjs.session-token");
    }

    [Fact]
    public async Task A_cookie_in_chunks_is_never_half_renewed()
    {
        var options = LargeSessions.Jwt(LargeSessions.MostClaims, "Auth__AuthJs__Version=v5");
        await using var site = await ProtectedSite.StartAsync(Proxy.Nginx, options with { Text = $"proxy_buffer_size 8k; {Text}" });
        var browser = await site.SignInAsync(await site.Server.RegisterAsync());
        browser.SessionCookies().Should().HaveCount(2);

        site.Server.Clock.Advance(TimeSpan.FromDays(2));

        (await browser.GetAsync("/")).ShouldBe(200);
        (await browser.GetAsync("/")).ShouldBe(200);
    }
}
