using System.Buffers.Text;
using System.Text;
using Auth.WebApi.Http;

namespace Auth.WebApi.Cookies;

/// <summary>
/// Holds a destination that is too long for Auth.js's cookie, which must be a percent-encoded URL.
/// In base64url, any 2,048 characters stay within the 4 KB that browsers allow a cookie.
/// </summary>
internal sealed class LongDestinationCookie(CookieJar jar)
{
    private const int NameAndAttributesLength = 80;

    private string Name => jar.HostName("auth.destination");

    public string? Find(HttpRequest request) =>
        CookieJar.Find(request, Name) is { } value && Base64Url.IsValid(value)
            ? Encoding.UTF8.GetString(Base64Url.DecodeFromChars(value))
            : null;

    /// <summary>An answer without room starts a session or has the destination in its <c>Location</c>, so it needs no cookie.</summary>
    public void SetIfThereIsRoom(HttpContext http, string destination) => http.Response.OnStarting(() =>
    {
        var value = Base64Url.EncodeToString(Encoding.UTF8.GetBytes(destination));
        var hasRoom = DefaultProxyBuffer.HasRoom(http.Response, NameAndAttributesLength + value.Length);
        if (hasRoom) jar.Set(http.Response, Name, value);
        else Delete(http);
        return Task.CompletedTask;
    });

    public void Delete(HttpContext http)
    {
        if (CookieJar.Find(http.Request, Name) is not null) jar.Delete(http.Response, Name);
    }
}
