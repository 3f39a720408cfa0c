using Auth.Tests.Harness;

namespace Auth.Tests.AuthJs;

public class CallbackUrlTests
{
    private const string Origin = "https://app.example.test";

    [Theory, OnBothDatabases]
    public async Task A_callback_URL_never_leaves_the_allowed_origins(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"AUTH_URL={Origin}", "Auth__Origins__Callbacks=https://shop.example.test");
        string[] hostile =
        [
            "https://evil.test", "//evil.test", "///evil.test", "/\\evil.test", "\\\\evil.test", "/\t/evil.test", "/a\r\nSet-Cookie: a=b", "/\0",
            $"{Origin}@evil.test", $"{Origin}.evil.test", $"{Origin}:8443/", $"{Origin}\\@evil.test", "https://shop.example.test.evil.test",
            "http://app.example.test", "javascript:alert(1)", "data:text/html,hi", " https://evil.test", "foo", "@evil.test", $"/{new string('a', 9000)}",
        ];

        foreach (var callbackUrl in hostile)
        {
            var target = (await server.NewClient().PostFormAsync("signout", new { callbackUrl })).ShouldBe(302).Location!;
            (target == Origin || target.StartsWith($"{Origin}/", StringComparison.Ordinal)).Should().BeTrue("{0} led to {1}", callbackUrl, target);
            target.Should().NotContain("\\");
        }
    }

    [Theory, OnBothDatabases]
    public async Task An_allowed_callback_URL_keeps_its_escapes_query_and_fragment(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"AUTH_URL={Origin}", "Auth__Origins__Callbacks=https://shop.example.test");
        var mira = await server.RegisterAsync();
        var expected = new Dictionary<string, string>
        {
            ["/a%2Fb?q=1+2&r=%26#top"] = $"{Origin}/a%2Fb?q=1+2&r=%26#top",
            [$"{Origin}?x=1"] = $"{Origin}?x=1",
            ["/café au lait"] = $"{Origin}/caf%C3%A9%20au%20lait",
            ["https://shop.example.test/cart"] = "https://shop.example.test/cart",
        };

        foreach (var (callbackUrl, target) in expected)
        {
            (await server.NewClient().PostFormAsync("callback/credentials", new { email = mira.Email, password = mira.Password, callbackUrl }))
                .Location.Should().Be(target);
        }
    }

    [Theory, OnBothDatabases]
    public async Task The_body_wins_over_the_query_and_the_query_over_the_cookie(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, $"AUTH_URL={Origin}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());
        await browser.GetAsync("signin?callbackUrl=/cookie");

        (await browser.PostFormAsync("signout?callbackUrl=/query", new { callbackUrl = "/body" })).Location.Should().Be($"{Origin}/body");
        (await browser.PostFormAsync("signout?callbackUrl=/query")).Location.Should().Be($"{Origin}/query");
        await browser.SignInByFormAsync(mira with { Password = "a first try that fails" });
        (await browser.SignInByFormAsync(mira)).Location.Should().Be($"{Origin}/cookie");

        browser.Cookies["__Secure-authjs.callback-url"] = "https%3A%2F%2Fevil.test";
        (await browser.SignInByFormAsync(mira)).Location.Should().Be(Origin);
    }
}
