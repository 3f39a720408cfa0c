using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.WebApi.Http;

namespace Auth.WebApi.Cookies;

/// <summary>Where a browser goes after signing in or out: only ever to our origin or a listed one.</summary>
internal sealed class CallbackUrls(PublicUrl url, OriginSettings origins, CookieJar jar)
{
    private const int MaxLength = 2048;

    // Leaves room for a session cookie within the 4 KB of headers that proxies allow by default.
    private const int MaxPlainLength = 1024;

    private readonly string[] _others = CommaList.Split(origins.Callbacks);
    private readonly LongDestinationCookie _long = new(jar);

    private string CookieName => jar.SecureName($"{jar.Family}.callback-url");

    /// <summary>From the body, else the query, else the cookie.</summary>
    public string Of(HttpRequest request, Fields? form = null) =>
        Resolve(form?.Find("callbackUrl") ?? request.Query["callbackUrl"].FirstOrDefault() ?? Kept(request));

    /// <summary>Carries the destination across steps that have no field for it.</summary>
    public void Keep(HttpContext http, string destination)
    {
        if (destination == Kept(http.Request)) return;

        var isLong = Uri.EscapeDataString(destination).Length > MaxPlainLength;
        jar.Set(http.Response, CookieName, isLong ? url.Origin : destination);
        if (isLong) _long.SetIfThereIsRoom(http, destination);
        else _long.Delete(http);
    }

    /// <summary>Compares text, not parsed URLs, because parsers disagree on where a host ends.</summary>
    public string Resolve(string? wanted)
    {
        if (wanted is null || wanted.Any(char.IsControl)) return url.Origin;

        var absolute = wanted.StartsWith('/') ? url.Origin + wanted : wanted;
        var isAllowed = _others.Prepend(url.Origin).Any(origin =>
            absolute.StartsWith(origin, StringComparison.Ordinal) && (absolute.Length == origin.Length || absolute[origin.Length] is '/' or '?' or '#'));

        // A Location header holds ASCII only.
        var escaped = string.Concat(absolute.EnumerateRunes().Select(rune =>
            rune.Value is > ' ' and < 127 and not '\\' ? rune.ToString() : Uri.EscapeDataString(rune.ToString())));
        return isAllowed && escaped.Length <= MaxLength ? escaped : url.Origin;
    }

    /// <summary>Auth.js in the application writes its cookie too, and a destination there is the newer one.</summary>
    private string Kept(HttpRequest request) =>
        CookieJar.Find(request, CookieName) is { } plain && plain != url.Origin ? plain : _long.Find(request) ?? url.Origin;
}
