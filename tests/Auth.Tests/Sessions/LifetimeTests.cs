using System.Globalization;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Microsoft.Net.Http.Headers;

namespace Auth.Tests.Sessions;

public class LifetimeTests
{
    [Theory, OnBothDatabases("database"), OnBothDatabases("jwt")]
    public async Task Cookie_and_row_slide_together_once_a_day_up_to_the_absolute_limit(Engine engine, string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Session__Strategy={strategy}");
        var (browser, start) = (server.NewClient(), server.Clock.GetUtcNow());
        (await browser.SignInByFormAsync(await server.RegisterAsync(), AuthJsVersion.V5)).Cookies.Single(IsSession).Expires.Should().Be(start.AddDays(30));

        server.Clock.Advance(TimeSpan.FromHours(23));
        ExpiryOf(await browser.GetAsync("session")).Should().Be(start.AddDays(30));

        foreach (var (day, expiresOnDay) in new[] { (1, 31), (30, 60), (59, 89), (88, 90) })
        {
            server.Clock.Advance(start.AddDays(day) - server.Clock.GetUtcNow());
            var reply = await browser.GetAsync("session");
            (ExpiryOf(reply), reply.Cookies.Single(IsSession).Expires).Should().Be((start.AddDays(expiresOnDay), start.AddDays(expiresOnDay)));
        }

        server.Clock.Advance(TimeSpan.FromDays(2) - TimeSpan.FromSeconds(1));
        (await browser.WhoAmIAsync()).Should().NotBeNull();
        server.Clock.Advance(TimeSpan.FromSeconds(1));
        (await browser.WhoAmIAsync()).Should().BeNull();
    }

    [Theory, OnBothDatabases]
    public async Task An_idle_session_ends_at_MaxAge_and_a_short_one_in_use_does_not(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Session__MaxAge=01:00:00");
        var mira = await server.RegisterAsync();
        var (idle, busy) = (await server.SignInAsync(mira), await server.SignInAsync(mira));

        for (var i = 0; i < 2; i++)
        {
            server.Clock.Advance(TimeSpan.FromMinutes(30));
            (await busy.GetAsync("v1/me")).ShouldBe(200);
        }

        (await idle.GetAsync("v1/me")).ShouldFailWith(401, "unauthenticated");
    }

    [Theory, OnBothDatabases("database"), OnBothDatabases("jwt")]
    public async Task Without_remember_me_the_cookie_ends_with_the_browser_and_the_row_in_twelve_hours(Engine engine, string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Session__Strategy={strategy}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());

        var byApi = await server.NewClient().PostAsync("v1/sessions", new { login = mira.Email, password = mira.Password, remember = false });
        var byForm = await browser.PostFormAsync("callback/credentials", new { email = mira.Email, password = mira.Password, remember = "false" }, AuthJsVersion.V5);

        ExpiryOf(byApi).Should().Be(server.Clock.GetUtcNow().AddHours(12));
        byForm.Cookies.Single(IsSession).Expires.Should().BeNull();
        server.Clock.Advance(TimeSpan.FromHours(11));
        (await browser.GetAsync("session")).Cookies.Single(IsSession).Should().Match<SetCookieHeaderValue>(c => c.Value.Length > 0 && c.Expires == null);
        server.Clock.Advance(TimeSpan.FromHours(12));
        (await browser.WhoAmIAsync()).Should().BeNull();
    }

    [Theory, OnBothDatabases]
    public async Task The_sweep_at_start_removes_expired_sessions_and_no_others(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        await server.SignInAsync(mira);
        server.Clock.Advance(TimeSpan.FromDays(20));
        var younger = await server.SignInAsync(mira);
        server.Clock.Advance(TimeSpan.FromDays(20));

        await using var next = await server.StartAnotherAsync();

        await Programs.UntilAsync(async () => await server.Database.CountAsync("auth_sessions") < 2, "the sweep");
        (await younger.GetAsync("v1/me")).ShouldBe(200);
    }

    private static bool IsSession(SetCookieHeaderValue cookie) => cookie.Name == "authjs.session-token";

    private static DateTimeOffset ExpiryOf(Reply reply) => DateTimeOffset.Parse(reply["expires"], CultureInfo.InvariantCulture);
}
