using Auth.Application.Site;
using Auth.Infrastructure.Sessions;

namespace Auth.WebApi.Cookies;

/// <summary>Reads and writes every cookie, with one set of attributes.</summary>
internal sealed class CookieJar(PublicUrl url, AuthJsVersion version)
{
    /// <summary>It has no prefix, so that an application on the same site can set it too.</summary>
    public const string LanguageCookie = "auth.language";

    private const string Deleted = "; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT";

    private readonly string _flags = url.IsHttps ? "; HttpOnly; Secure; SameSite=Lax" : "; HttpOnly; SameSite=Lax";

    /// <summary>Whose cookies are written, as the settings have it.</summary>
    public AuthJsVersion Version => version;

    public string Family => version == AuthJsVersion.V4 ? "next-auth" : "authjs";

    public string SecureName(string name) => url.IsHttps ? $"__Secure-{name}" : name;

    public string HostName(string name) => url.IsHttps ? $"__Host-{name}" : name;

    public static string? Find(HttpRequest request, string name) => Named(request, name) is [var first, ..] ? first.Value : null;

    public static (string Name, string Value)[] Named(HttpRequest request, string name) => Matching(request, name, suffix => suffix.IsEmpty);

    /// <summary>Auth.js splits a long cookie into <c>name.0</c>, <c>name.1</c> and so on.</summary>
    public static (string Name, string Value)[] ChunksOf(HttpRequest request, string name) =>
        Matching(request, name, suffix => suffix is ['.', >= '0' and <= '9'] or ['.', >= '1' and <= '9', >= '0' and <= '9']);

    public static (string Name, string Value)[] StartingWith(HttpRequest request, string prefix) => Matching(request, prefix, _ => true);

    /// <summary>Every Domain that a cookie of ours may have been set with, under any setting.</summary>
    public IEnumerable<string> ParentDomains()
    {
        var site = new Uri(url.Origin);
        var labels = site.HostNameType == UriHostNameType.Dns ? site.IdnHost.Split('.') : [];
        return Enumerable.Range(0, Math.Max(0, labels.Length - 1)).Select(first => string.Join('.', labels[first..]));
    }

    /// <param name="expires">Null for a cookie that ends with the browser.</param>
    public void Set(HttpResponse response, string name, string value, DateTimeOffset? expires = null, string? domain = null, string path = "/") =>
        Write(response, name, $"{Uri.EscapeDataString(value)}{(expires is null ? "" : "; Expires=")}{expires:R}", Attributes(domain, path));

    public void Delete(HttpResponse response, string name, string? domain = null, string path = "/") =>
        Write(response, name, Deleted, Attributes(domain, path));

    /// <summary>Takes the place of a deletion of the same cookie, so that no client has to get their order right.</summary>
    private static void Write(HttpResponse response, string name, string value, string attributes)
    {
        var (earlier, line) = (response.Headers.SetCookie, $"{name}={value}{attributes}");
        response.Headers.SetCookie = earlier.Count == 0 ? line : earlier.Except([$"{name}={Deleted}{attributes}"]).Append(line).ToArray();
    }

    /// <summary>The framework's reader ignores letter case, so it would take <c>__secure-x</c>, which any page can set, for ours.</summary>
    private static (string Name, string Value)[] Matching(HttpRequest request, string name, Func<ReadOnlySpan<char>, bool> acceptsSuffix)
    {
        List<(string, string)>? found = null;
        foreach (var header in request.Headers.Cookie)
        {
            foreach (var range in header.AsSpan().Split(';'))
            {
                var cookie = header.AsSpan(range).Trim(' ');
                var equals = cookie.IndexOf('=');
                if (equals < name.Length || !cookie.StartsWith(name) || !acceptsSuffix(cookie[name.Length..equals])) continue;

                (found ??= new(1)).Add((equals == name.Length ? name : cookie[..equals].ToString(), Uri.UnescapeDataString(cookie[(equals + 1)..])));
            }
        }

        return found is null ? [] : [.. found];
    }

    private string Attributes(string? domain, string path) => $"{(domain is null ? "" : "; Domain=")}{domain}; Path={path}{_flags}";
}
