using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Auth.Tests.ForwardAuth;

internal static class SiteSteps
{
    /// <summary>The state of a Kibana link, in which most characters triple when they are escaped.</summary>
    public const string Rison = "(k:'v',x:!(1))";

    public static string Link(this ProtectedSite site, int length, string filling = Rison)
    {
        var start = $"{site.Origin}/app?q=";
        return (start + string.Concat(Enumerable.Repeat(filling, (length - start.Length) / filling.Length))).PadRight(length, 'a');
    }

    /// <summary>Follows a link to the sign-in page, and returns the destination that the page's forms carry.</summary>
    public static async Task<string> OpenSignInPageAsync(this TestClient browser, string link)
    {
        var signIn = (await browser.GetAsync(link)).ShouldBe(302).Location!;
        return (await browser.GetAsync(signIn)).ShouldBe(200).WithCookiesThatBrowsersKeep().HiddenField("callbackUrl");
    }

    public static async Task<Reply> SendPasswordAsync(this TestClient browser, TestUser user, string callbackUrl)
    {
        var form = new { email = user.Email, password = user.Password, callbackUrl, ownPage = "true" };
        return (await browser.PostFormAsync("callback/credentials", form)).WithCookiesThatBrowsersKeep();
    }

    public static string HiddenField(this Reply page, string name) =>
        WebUtility.HtmlDecode(Regex.Matches(page.Text, $"name=\"{name}\" value=\"([^\"]*)\"").First().Groups[1].Value);

    /// <summary><see cref="TestClient"/> is more lenient: it takes a cookie of any size, and several from one header.</summary>
    public static Reply WithCookiesThatBrowsersKeep(this Reply reply)
    {
        var lines = reply.Headers.GetValueOrDefault("Set-Cookie") ?? [];
        lines.Should().HaveSameCount(reply.Cookies).And.NotContain(line => line.Length > 4096);
        return reply;
    }

    /// <summary>The headers that the WSGI application saw, by its names for them, such as <c>X_AUTH_USER_ID</c>.</summary>
    public static Dictionary<string, string> SeenHeaders(this Reply reply) =>
        reply.ShouldBe(200).Json!["headers"].Deserialize<Dictionary<string, string>>()!;

    public static string SeenUserId(this Reply reply) => reply.SeenHeaders()["X_AUTH_USER_ID"];

    public static string CookieHeader(this TestClient browser) =>
        string.Join("; ", browser.Cookies.Select(c => $"{c.Key}={c.Value}"));

    public static Dictionary<string, string> SessionCookies(this TestClient browser) =>
        browser.Cookies.Where(cookie => cookie.Key.Contains("session-token")).ToDictionary();
}
