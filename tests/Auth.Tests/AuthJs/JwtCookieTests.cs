using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;

namespace Auth.Tests.AuthJs;

public class JwtCookieTests
{
    private const string Jwt = "Auth__Session__Strategy=jwt";

    [Theory, OnBothDatabases("http://localhost:3000", ""), OnBothDatabases("https://app.example.test", "__Secure-")]
    public async Task After_a_plain_form_getToken_of_either_version_reads_the_user(Engine engine, string url, string prefix)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Jwt, $"AUTH_URL={url}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());

        await browser.SignInByFormAsync(mira);

        foreach (var version in new[] { AuthJsVersion.V4, AuthJsVersion.V5 })
        {
            var claims = (await new NextAuthJwt(version, prefix).GetTokenAsync(browser))!;
            ((string?)claims["sub"], (string?)claims["email"]).Should().Be((mira.Id, mira.Email));
            ((long)claims["exp"]!).Should().Be(server.Clock.GetUtcNow().AddDays(30).ToUnixTimeSeconds());
        }
    }

    [Theory, OnBothDatabases(AuthJsVersion.V4), OnBothDatabases(AuthJsVersion.V5)]
    public async Task A_token_that_the_application_encodes_again_keeps_its_claims_and_stays_revocable(Engine engine, AuthJsVersion version)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Jwt);
        var (mira, browser, app) = (await server.RegisterAsync(), server.NewClient(), new NextAuthJwt(version));
        await browser.SignInByFormAsync(mira, version);
        var claims = (await app.GetTokenAsync(browser))!;
        (claims["notes"], claims["email"]) = (new string('n', 5000), "forged@example.test");
        var encoded = browser.Cookies[app.CookieName] = await app.EncodeAsync(claims);

        var renewed = await browser.GetAsync("session");

        renewed["user.email"].Should().Be(mira.Email);
        renewed.Headers["Set-Cookie"].Should().OnlyContain(line => line.Length < 4096);
        browser.Cookies.Keys.Where(name => name.Contains("session-token")).Should().BeEquivalentTo($"{app.CookieName}.0", $"{app.CookieName}.1");
        var rewritten = (await app.GetTokenAsync(browser))!;
        ((string?)rewritten["notes"], (string?)rewritten["email"]).Should().Be((new string('n', 5000), mira.Email));

        await browser.PostFormAsync("signout");
        browser.Cookies.Keys.Should().NotContain(name => name.Contains("session-token"));
        browser.Cookies[app.CookieName] = encoded;
        (await browser.WhoAmIAsync()).Should().BeNull();
    }

    [Theory, OnBothDatabases]
    public async Task A_token_that_no_sign_in_stands_behind_is_signed_out(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Jwt);
        var (mira, browser, app) = (await server.RegisterAsync(), server.NewClient(), new NextAuthJwt(AuthJsVersion.V5));
        await browser.SignInByFormAsync(mira, AuthJsVersion.V5);
        var claims = (await app.GetTokenAsync(browser))!;
        string[] tokens =
        [
            await app.EncodeAsync(new { sub = mira.Id }),
            await (app with { Secret = "the-secret-of-some-other-application" }).EncodeAsync(claims),
            await (app with { Prefix = "another-purpose." }).EncodeAsync(claims),
            (string)claims["sessionHandle"]!,
        ];

        foreach (var token in tokens)
        {
            browser.Cookies[app.CookieName] = token;
            (await browser.WhoAmIAsync()).Should().BeNull();
        }
    }

    [Theory, OnBothDatabases]
    public async Task Under_the_database_strategy_getToken_finds_nothing_to_decrypt(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());

        await browser.SignInByFormAsync(mira, AuthJsVersion.V5);

        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        (await new NextAuthJwt(AuthJsVersion.V5).GetTokenAsync(browser)).Should().BeNull();
    }

    [Theory, OnBothDatabases]
    public async Task Chunks_are_joined_by_number_and_leftovers_are_deleted(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Jwt);
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        await browser.SignInByFormAsync(mira, AuthJsVersion.V5);
        browser.Cookies.TryRemove(NextAuthJwt.V5Cookie, out var token);
        var pieces = token!.Chunk(token!.Length / 12).Select((piece, i) => (Name: $"{NextAuthJwt.V5Cookie}.{i}", Value: new string(piece)));
        foreach (var (name, value) in pieces) browser.Cookies[name] = value;

        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        await browser.SignInByFormAsync(mira, AuthJsVersion.V5);

        browser.Cookies.Keys.Where(name => name.Contains("session-token")).Should().Equal(NextAuthJwt.V5Cookie);
    }

    [Theory, OnBothDatabases]
    public async Task The_largest_profile_leaves_the_headers_within_a_default_proxys_4_KB(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Jwt, "AUTH_URL=https://app.example.test");
        var mira = await server.RegisterAsync();
        var profile = new { name = new string('語', 100), image = $"https://cdn.example.test/{new string('i', 1900)}" };
        (await (await server.SignInAsync(mira)).PatchAsync("v1/me", profile)).ShouldBe(200);
        var browser = server.NewClient();

        var reply = await browser.SignInByFormAsync(mira);

        reply.Headers.Sum(header => header.Value.Sum(value => header.Key.Length + value.Length + 4)).Should().BeLessThan(4000);
        (await browser.GetAsync("session"))["user.image"].Should().Be(profile.image);
    }
}
