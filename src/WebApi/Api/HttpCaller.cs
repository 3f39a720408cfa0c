using System.Net;
using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Domain.Tokens;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;

namespace Auth.WebApi.Api;

internal sealed class HttpCaller(IHttpContextAccessor accessor, SessionCookies cookies, ClientAddresses addresses, KnownBrowsers browsers, CrossSiteGuard guard)
    : ICaller
{
    // Null in background work.
    private readonly HttpContext? _http = accessor.HttpContext;

    public IPAddress? Address => _http is null ? null : Relay is { } relay ? relay.Address : field ??= addresses.Of(_http);

    public bool WithholdsAddress => Relay is { Address: null };

    /// <summary>A request with a bearer token speaks for that alone, whatever cookies the browser added.</summary>
    public IEnumerable<PresentedSession> Sessions =>
        _http is null || ApiKey is not null ? []
        : Relay is { ForPages: true } relay ? relay.SessionHandle is { } handle ? [new PresentedSession(new(handle)) { IsRelayed = true }] : []
        : Bearer is { } token ? cookies.ReadBearer(token)
        : cookies.Read(_http.Request);

    public string? ApiKey => Bearer?.StartsWith(RandomToken.KeyPrefix, StringComparison.Ordinal) == true ? Bearer : null;

    public string? CsrfToken => _http is null ? null : guard.FindToken(_http.Request);

    public bool IsOperator => false;

    string? ICaller.ChosenLanguage => _http is null ? null : CookieJar.Find(_http.Request, CookieJar.LanguageCookie);

    /// <summary>The request is for a route of the application that has mounted the server.</summary>
    public bool IsForHost { get; set; }

    private Relay? Relay => _http?.Features.Get<Relay>();

    /// <summary>Our pages take none. There the header belongs to the application that shares our origin.</summary>
    private string? Bearer =>
        _http is not null && (IsForHost || _http.GetEndpoint()?.Metadata.GetMetadata<CommandRoute>() is not null) ? BearerOf(_http.Request) : null;

    public static string? BearerOf(HttpRequest request) =>
        request.Headers.Authorization.ToString() is var header && header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase) ? header[7..].Trim() : null;

    public string? Header(string name) =>
        name == "User-Agent" && Relay is { ForPages: false } relay ? relay.UserAgent
        : _http?.Request.Headers[name] is { Count: > 0 } values ? values.ToString()
        : null;

    public bool HasSignedInBefore(string userId) => _http is not null && browsers.Knows(_http.Request, userId);

    public void RememberSignIn(string userId)
    {
        if (_http is not null) browsers.Remember(_http, userId);
    }
}
