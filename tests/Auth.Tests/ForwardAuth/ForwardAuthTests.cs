using Auth.Tests.Harness;

namespace Auth.Tests.ForwardAuth;

public sealed class ForwardAuthTests
{
    private const string Wiki = "https://wiki.example.test";

    [Theory, OnBothDatabases]
    public async Task Any_name_fits_a_header_and_a_slip_in_the_query_lets_nobody_in(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var client = await server.SignInAsync(await server.RegisterAsync());

        foreach (var name in new[] { "Mira Ito", "Zoë 山田", "100%41" })
        {
            (await client.PatchAsync("v1/me", new { name })).ShouldBe(200);
            Uri.UnescapeDataString((await client.GetAsync("v1/forward-auth")).ShouldBe(200).Header("X-Auth-User-Name")!).Should().Be(name);
        }

        (await client.GetAsync("v1/forward-auth?role=staff&redirect=true")).ShouldFailWith(403, "forbidden");
        foreach (var slip in new[] { "role=", "role", "role=%20", "role=a,b", "role=a&role=b", "roles=staff", "Role=staff", "redirect=true&Role=staff", "redirect=true?role=staff" })
        {
            (await client.GetAsync($"v1/forward-auth?{slip}")).Status.Should().Be(400, "the query was {0}", slip);
        }
    }

    [Fact]
    public async Task An_application_on_a_sibling_host_shares_the_cookie_and_only_listed_origins_are_returned_to_or_may_call()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite,
            "AUTH_URL=https://auth.example.test", "Auth__Cookies__Domain=example.test", $"Auth__Origins__Callbacks={Wiki}", $"Auth__Origins__Cors={Wiki}");
        var (mira, browser) = (await server.RegisterAsync(), server.NewClient());

        foreach (var (host, back) in new[] { ("wiki.example.test", $"{Wiki}/page?a=1"), ("wiki.example.test.evil.test", "https://auth.example.test") })
        {
            var proxy = server.NewClient();
            (proxy.Headers["X-Forwarded-Proto"], proxy.Headers["X-Forwarded-Host"], proxy.Headers["X-Forwarded-Uri"]) = ("https", host, "/page?a=1");
            Uri.UnescapeDataString((await proxy.GetAsync("v1/forward-auth?redirect=true")).ShouldBe(302).Location!)
                .Should().Be($"https://auth.example.test/api/auth/signin?callbackUrl={back}");
        }

        var signedIn = await browser.PostFormAsync("callback/credentials", new { email = mira.Email, password = mira.Password, callbackUrl = $"{Wiki}/page" });
        signedIn.Location.Should().Be($"{Wiki}/page");
        signedIn.Cookies.Where(cookie => cookie.Name.Value!.Contains("session-token")).Should().NotBeEmpty().And.OnlyContain(cookie => cookie.Domain == "example.test");

        browser.Headers["Origin"] = "https://blog.example.test";
        (await browser.PatchAsync("v1/me", new { name = "Mira" })).ShouldBe(403).Header("Access-Control-Allow-Origin").Should().BeNull();
        browser.Headers["Origin"] = Wiki;
        var allowed = (await browser.PatchAsync("v1/me", new { name = "Mira" })).ShouldBe(200);
        (allowed.Header("Access-Control-Allow-Origin"), allowed.Header("Access-Control-Allow-Credentials")).Should().Be((Wiki, "true"));
        browser.Headers["Access-Control-Request-Method"] = "PATCH";
        (await browser.SendAsync("OPTIONS", "v1/me")).ShouldBe(204).Header("Access-Control-Allow-Methods").Should().Be("PATCH");
    }
}
