using Auth.Application.Site;
using Auth.Infrastructure.Sessions;
using Auth.WebApi.AuthJs;
using Microsoft.Net.Http.Headers;

namespace Auth.WebApi.Cookies;

/// <summary>Reads and writes every cookie, with one set of attributes.</summary>
internal sealed class CookieJar(PublicUrl url, AuthJsSettings authJs)
{
    private readonly string _attributes = url.IsHttps ? "; Path=/; HttpOnly; Secure; SameSite=Lax" : "; Path=/; HttpOnly; SameSite=Lax";

    public string Family => authJs.Version == AuthJsVersion.V4 ? "next-auth" : "authjs";

    public string SecureName(string name) => url.IsHttps ? $"__Secure-{name}" : name;

    public string HostName(string name) => url.IsHttps ? $"__Host-{name}" : name;

    public static string? Find(HttpRequest request, string name) => Named(request, name) is [var first, ..] ? first.Value : null;

    public static (string Name, string Value)[] Named(HttpRequest request, string name) => Matching(request, name, suffix => suffix.IsEmpty);

    /// <summary>Auth.js splits a long cookie into <c>name.0</c>, <c>name.1</c> and so on.</summary>
    public static (string Name, string Value)[] ChunksOf(HttpRequest request, string name) =>
        Matching(request, name, suffix => suffix is ['.', >= '0' and <= '9'] or ['.', >= '1' and <= '9', >= '0' and <= '9']);

    /// <param name="expires">Null for a cookie that ends with the browser.</param>
    public void Set(HttpResponse response, string name, string value, DateTimeOffset? expires = null, string? domain = null) =>
        response.Headers.Append(
            HeaderNames.SetCookie, $"{name}={Uri.EscapeDataString(value)}{(expires is null ? "" : "; Expires=")}{expires:R}{Attributes(domain)}");

    public void Delete(HttpResponse response, string name, string? domain = null) =>
        response.Headers.Append(HeaderNames.SetCookie, $"{name}=; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT{Attributes(domain)}");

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

    private string Attributes(string? domain) => domain is null ? _attributes : $"; Domain={domain}{_attributes}";
}
