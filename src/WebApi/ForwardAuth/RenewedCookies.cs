using System.Globalization;
using System.Text.RegularExpressions;
using Auth.WebApi.Cookies;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace Auth.WebApi.ForwardAuth;

/// <summary>
/// Gets a renewal through nginx, which can copy only one <c>Set-Cookie</c> from a forward-auth answer.
/// A new chunk beside old ones cannot be decrypted, so the browser must receive all of them or none.
/// </summary>
internal static partial class RenewedCookies
{
    // Browsers forbid scripts to send a "Proxy-" header. Otherwise a script could read the HttpOnly cookies from the answer.
    private const string SlotsHeader = "Proxy-Cookie-Slots";

    public static void ArrangeForProxy(HttpContext http)
    {
        var cookies = http.Response.Headers.SetCookie;
        if (cookies.Count == 0) return;

        if (int.TryParse(http.Request.Headers[SlotsHeader], CultureInfo.InvariantCulture, out var slots))
        {
            MoveToSlots(http.Response.Headers, cookies, slots);
        }
        else if (cookies.Any(cookie => Chunk().IsMatch(cookie!)))
        {
            LeadWithHarmlessCookie(http, cookies);
        }
    }

    private static void MoveToSlots(IHeaderDictionary headers, StringValues cookies, int slots)
    {
        headers.Remove(HeaderNames.SetCookie);
        if (cookies.Count > slots) return;

        for (var i = 0; i < cookies.Count; i++) headers[$"X-Auth-Cookie-{i + 1}"] = cookies[i];
    }

    /// <summary>A caller that copies only the first then changes nothing, and one that copies all still renews.</summary>
    private static void LeadWithHarmlessCookie(HttpContext http, StringValues cookies)
    {
        var jar = http.RequestServices.GetRequiredService<CookieJar>();
        http.Response.Headers.Remove(HeaderNames.SetCookie);
        jar.Delete(http.Response, jar.HostName("auth.unused"));
        http.Response.Headers.Append(HeaderNames.SetCookie, cookies);
    }

    [GeneratedRegex(@"\A[^=]+\.[0-9]+=[^;]")]
    private static partial Regex Chunk();
}
