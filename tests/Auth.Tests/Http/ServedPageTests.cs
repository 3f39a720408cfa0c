using System.Net;
using System.Text.RegularExpressions;
using Auth.Tests.Harness;

namespace Auth.Tests.Http;

/// <summary>The pages as a browser without JavaScript gets them.</summary>
public class ServedPageTests
{
    [Theory, OnBothDatabases]
    public async Task A_person_signs_up_sees_the_account_page_and_signs_out(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var browser = server.NewClient();
        (await browser.GetAsync("account")).Location.Should().Be($"{server.BaseUrl}/signin?callbackUrl=%2Fapi%2Fauth%2Faccount");

        var csrfToken = Attribute(await browser.GetAsync("signup"), "csrfToken", "value");
        var signedUp = await browser.PostFormAsync("signup", new { csrfToken, email = "mira@example.test", password = TestAuthServer.Password, name = "<b>Mira</b>", username = "" });

        var account = await browser.GetAsync((await browser.GetAsync(signedUp.ShouldBe(302).Location!)).Location!);
        account.ShouldBe(200).Text.Should().Contain("mira@example.test").And.Contain("action=\"/api/auth/signout\"").And.NotContain("<b>Mira");
        (await browser.PostFormAsync("signout", new { csrfToken })).ShouldBe(302);
        (await browser.GetAsync("account")).ShouldBe(302);
    }

    [Theory, OnBothDatabases]
    public async Task Every_page_has_a_strict_policy_and_loads_nothing_from_outside(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var browser = server.NewClient();
        await browser.SignInByFormAsync(await server.RegisterAsync());

        foreach (var path in new[] { "signin", "signup", "signout", "error", "account" })
        {
            var page = (await browser.GetAsync(path)).ShouldBe(200);

            page.Header("Content-Security-Policy").Should().ContainAll("default-src 'none'", "frame-ancestors 'none'", "base-uri 'none'").And.NotContainAny("unsafe", "*");
            (page.Header("X-Frame-Options"), page.Header("X-Content-Type-Options"), page.Header("Referrer-Policy")).Should().Be(("DENY", "nosniff", "no-referrer"));
            page.Header("Cache-Control").Should().Contain("no-store");
            var files = Regex.Matches(page.Text, "<(?:link|script|img)[^>]*(?:src|href)=\"(?!data:)([^\"]+)\"").Select(match => match.Groups[1].Value).ToList();
            files.Should().NotBeEmpty().And.OnlyContain(file => file.StartsWith("/api/auth/assets/", StringComparison.Ordinal));
            foreach (var file in files) (await browser.GetAsync(file)).ShouldBe(200);
        }
    }

    [Theory, OnBothDatabases]
    public async Task After_an_error_a_form_keeps_what_was_typed_except_the_password(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        const string name = "\"><script>alert(1)</script>";

        var signUp = await server.NewClient().PostFormAsync("signup", new { email = "mira@example.test", password = "password123", name, callbackUrl = "/cart" });
        var signIn = await server.NewClient().PostFormAsync("callback/credentials", new { email = name, password = "password123", ownPage = true, callbackUrl = "/cart" });

        signUp.ShouldBe(400).Text.Should().Contain("too common").And.NotContainAny("password123", "<script>alert");
        (Attribute(signUp, "email", "value"), Attribute(signUp, "name", "value"), Attribute(signUp, "callbackUrl", "value")).Should().Be(("mira@example.test", name, "/cart"));
        signIn.ShouldBe(401).Text.Should().Contain("details are not right").And.NotContainAny("password123", "<script>alert");
        (Attribute(signIn, "email", "value"), Attribute(signIn, "callbackUrl", "value")).Should().Be((name, $"{server.Origin}/cart"));
        foreach (var (page, purpose) in new[] { (signUp, "new-password"), (signIn, "current-password") })
        {
            (Attribute(page, "password", "type"), Attribute(page, "password", "autocomplete")).Should().Be(("password", purpose));
            Attribute(page, "email", "autocomplete").Should().StartWith("username");
        }
    }

    [Theory, OnBothDatabases]
    public async Task An_error_in_the_address_bar_is_shown_in_our_words_only(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        foreach (var path in new[] { "signin", "error" })
        {
            (await server.NewClient().GetAsync($"{path}?error=Call+555-0100&code=Call+555-0100")).Text.Should().Contain("did not work").And.NotContain("555-0100");
        }
    }

    private static string Attribute(Reply page, string input, string attribute)
    {
        var tag = Regex.Match(page.Text, $"<input[^>]* name=\"{input}\"[^>]*>").Value;
        return WebUtility.HtmlDecode(Regex.Match(tag, $" {attribute}=\"([^\"]*)\"").Groups[1].Value);
    }
}
