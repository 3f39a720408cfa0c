using System.Security.Cryptography;
using System.Text;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Infrastructure.Secrets;
using Auth.WebApi.Http;

namespace Auth.WebApi.Cookies;

/// <summary>Refuses requests that another site made a browser send: by where they come from, and for forms by Auth.js's token too.</summary>
internal sealed class CrossSiteGuard(PublicUrl url, OriginSettings origins, CookieJar jar, ServerSecrets secrets)
{
    public static readonly Error CrossSite = new("cross_site_request", ErrorKind.Forbidden, "This request came from another site.");
    public static readonly Error StaleForm = new("invalid_csrf_token", ErrorKind.Forbidden, "This form has expired, or cookies are off. Try again.");

    private readonly string[] _trusted = CommaList.Split(origins.Cors);

    private string CookieName => jar.HostName($"{jar.Family}.csrf-token");

    /// <summary>A request with neither header is from a program, which has no ambient cookies to abuse.</summary>
    public bool IsCrossSite(HttpRequest request)
    {
        var (origin, site) = (request.Headers.Origin.ToString(), request.Headers["Sec-Fetch-Site"].ToString());
        if (origin is not ("" or "null")) return origin != url.Origin && !_trusted.Contains(origin);
        return site is "" ? origin is "null" : site is not ("same-origin" or "none");
    }

    /// <summary>Our pages send no referrer, which makes the origin of their forms "null"; a browser that says no more is judged by the token.</summary>
    public bool Accepts(HttpRequest request, Fields form) =>
        (!IsCrossSite(request) || (request.Headers.Origin == "null" && !request.Headers.ContainsKey("Sec-Fetch-Site")))
        && form.Find("csrfToken") is { } sent && FindToken(request) is { } token && RandomToken.AreEqual(sent, token);

    /// <summary>
    /// SvelteKit's client sends no token. Its header proves a script, since no form can set one, and the browser says
    /// that the script is from our own origin; a listed origin or a silent browser will not do.
    /// </summary>
    public bool IsFromOwnScript(HttpRequest request, Fields form) =>
        !form.ContainsKey("csrfToken") && request.Headers.ContainsKey("X-Auth-Return-Redirect") && request.Headers.Origin == url.Origin
        && request.Headers["Sec-Fetch-Site"].ToString() is "" or "same-origin";

    /// <summary>Tabs share one token, so a valid cookie is kept.</summary>
    public string TokenFor(HttpContext http) => http.Items[this] as string ?? FindToken(http.Request) ?? ReplaceToken(http);

    public string ReplaceToken(HttpContext http)
    {
        var token = RandomNumberGenerator.GetHexString(64, lowercase: true);
        jar.Set(http.Response, CookieName, $"{token}|{HashOf(token, secrets.All[0])}");
        http.Items[this] = token;
        return token;
    }

    public string? FindToken(HttpRequest request) =>
        CookieJar.Find(request, CookieName)?.Split('|') is [var token, var hash] && secrets.All.Any(secret => RandomToken.AreEqual(hash, HashOf(token, secret)))
            ? token
            : null;

    /// <summary>Auth.js's own formula: its middleware in the application replaces a cookie that it cannot verify.</summary>
    private static string HashOf(string token, string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token + secret)));
}
