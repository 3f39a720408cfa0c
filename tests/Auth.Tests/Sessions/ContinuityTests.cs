using System.Buffers.Text;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.Sessions;

/// <summary>What a session survives, and what it does not.</summary>
public class ContinuityTests
{
    private const string Cookie = "authjs.session-token";
    private const string NewSecret = "the-next-secret-for-tests-that-is-long-enough";

    [Theory, OnBothDatabases("database"), OnBothDatabases("jwt")]
    public async Task A_sign_out_reaches_another_instance_at_once_and_a_late_response_cannot_undo_it(Engine engine, string strategy)
    {
        await using var one = await TestAuthServer.StartAsync(engine, $"Auth__Session__Strategy={strategy}");
        await using var other = await one.StartAnotherAsync();
        var (mira, browser, copy) = (await one.RegisterAsync(), one.NewClient(), other.NewClient());
        var phone = await one.SignInAsync(mira);
        await browser.SignInByFormAsync(mira, AuthJsVersion.V5);
        copy.Cookies[Cookie] = browser.Cookies[Cookie];
        one.Clock.Advance(TimeSpan.FromDays(2));
        (await copy.WhoAmIAsync()).Should().Be(mira.Id);

        await browser.PostFormAsync("signout");

        (await copy.GetAsync("v1/me")).ShouldFailWith(401, "unauthenticated");
        (await copy.WhoAmIAsync()).Should().BeNull();
        (await phone.GetAsync("v1/me")).ShouldBe(200);
    }

    [Theory, OnBothDatabases("database"), OnBothDatabases("jwt")]
    public async Task Signing_in_again_ends_the_session_that_came_but_a_failed_attempt_does_not(Engine engine, string strategy)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Session__Strategy={strategy}");
        var (mira, browser, copy) = (await server.RegisterAsync(), server.NewClient(), server.NewClient());
        await browser.SignInByFormAsync(mira);
        copy.Cookies[Cookie] = browser.Cookies[Cookie];

        await browser.SignInByFormAsync(mira with { Password = "wrong" });
        (await copy.WhoAmIAsync()).Should().Be(mira.Id);
        await browser.SignInByFormAsync(mira);

        (await copy.WhoAmIAsync()).Should().BeNull();
        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
    }

    [Theory, OnBothDatabases("database", "jwt"), OnBothDatabases("jwt", "database")]
    public async Task A_session_survives_a_restart_even_under_the_other_strategy(Engine engine, string before, string after)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Session__Strategy={before}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        await browser.SignInByFormAsync(mira);

        await server.StopAsync();
        await using var restarted = await server.StartAnotherAsync($"Auth__Session__Strategy={after}");

        browser.BaseUrl = restarted.BaseUrl;
        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        (await browser.WhoAmIAsync()).Should().Be(mira.Id, "the cookie that the first answer set must work too");
    }

    [Theory, OnBothDatabases(AuthJsVersion.V4), OnBothDatabases(AuthJsVersion.V5)]
    public async Task A_cookie_that_is_used_during_a_rotation_outlives_the_old_secret(Engine engine, AuthJsVersion client)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Session__Strategy=jwt");
        var (mira, active, absent) = (await server.RegisterAsync(), server.NewClient(), server.NewClient());
        await active.SignInByFormAsync(mira, client);
        await absent.SignInByFormAsync(mira, client);

        await using var rotating = await server.StartAnotherAsync($"AUTH_SECRET_1={NewSecret}");
        active.BaseUrl = rotating.BaseUrl;
        (await active.WhoAmIAsync()).Should().Be(mira.Id);
        await using var rotated = await server.StartAnotherAsync($"AUTH_SECRET={NewSecret}");

        active.BaseUrl = absent.BaseUrl = rotated.BaseUrl;
        (await active.WhoAmIAsync()).Should().Be(mira.Id);
        (await absent.WhoAmIAsync()).Should().BeNull();
    }

    [Theory, OnBothDatabases]
    public async Task Neither_the_table_nor_the_log_holds_a_token_or_a_password(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Logging__LogLevel__Default=Trace");
        var mira = await server.RegisterAsync();
        await server.NewClient().SignInAsync("a password typed as the login", "a wrong password");
        var token = (await server.SignInAsync(mira)).Bearer!;

        var stored = (await server.Database.QueryAsync("SELECT * FROM auth_sessions")).Single().OfType<string>().ToList();

        Base64Url.DecodeFromChars(token).Should().HaveCount(32);
        foreach (var value in stored) (await new TestClient(server.BaseUrl) { Bearer = value }.GetAsync("v1/me")).ShouldBe(401);
        server.Log.Text.Should().ContainAll("SignInWithCredentials: ok", "SignInWithCredentials: invalid_credentials")
            .And.NotContainAny(token, mira.Password, "a wrong password", "typed as the login", TestAuthServer.Secret);
    }
}
