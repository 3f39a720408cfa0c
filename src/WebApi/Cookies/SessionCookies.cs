using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Domain.Sessions;
using Auth.Infrastructure.Sessions;

namespace Auth.WebApi.Cookies;

internal sealed record PresentedToken(string Token, string CookieName) : PresentedSession(SessionHandle.Of(Token));

/// <summary>The session cookies of both Auth.js versions. Either may hold a token or a JWT, whatever the strategy.</summary>
internal sealed class SessionCookies(CookieJar jar, SessionJwts jwts, SessionSettings sessions, CookieSettings settings)
{
    private const int ChunkLength = 3933;

    // A browser sends two of one name when both a host and its domain have set it. More is an attempt to multiply queries.
    private const int MaxOfOneName = 2;

    // Far more than the largest session has. With no limit, a request could inflate its answer's headers.
    private const int MaxPiecesDeleted = 16;

    private static readonly string[] Names = ["authjs.session-token", "next-auth.session-token"];

    private readonly string _v5 = settings.SessionName ?? (settings.HostPrefix ? jar.HostName(Names[0]) : jar.SecureName(Names[0]));
    private readonly string _v4 = settings.SessionName ?? (settings.HostPrefix ? jar.HostName(Names[1]) : jar.SecureName(Names[1]));

    /// <summary>The cookie that is tried first.</summary>
    public string Name => _v5;

    private string[] Both => field ??= _v5 == _v4 ? [_v5] : [_v5, _v4];

    /// <summary>Lazy, so that the second cookie is decrypted only if the first leads nowhere.</summary>
    public IEnumerable<PresentedSession> Read(HttpRequest request)
    {
        foreach (var name in Both)
        {
            var cookies = CookieJar.Named(request, name);
            for (var i = 0; i < cookies.Length && i < MaxOfOneName; i++)
            {
                if (Understand(cookies[i].Value, name) is { } whole) yield return whole;
            }

            var chunks = CookieJar.ChunksOf(request, name).OrderBy(c => c.Name.Length).ThenBy(c => c.Name, StringComparer.Ordinal);
            if (Understand(string.Concat(chunks.Select(c => c.Value)), name) is { } joined) yield return joined;
        }
    }

    public IEnumerable<PresentedSession> ReadBearer(string token) => Understand(token, _v5) is { } session ? [session] : [];

    /// <param name="client">The version of the Auth.js client that signed in, if it said.</param>
    public void Start(HttpContext http, SessionStarted started, AuthJsVersion client)
    {
        string[] names = (jar.Version == AuthJsVersion.Auto ? client : jar.Version) switch
        {
            AuthJsVersion.V4 => [_v4],
            AuthJsVersion.Auto when sessions.Strategy == SessionStrategy.Jwt => Both,
            _ => [_v5],
        };

        ClearEveryForm(http);
        var session = new SessionView(started.User, started.Expires);
        foreach (var name in names) Write(http, name, new PresentedToken(started.Token, name), session, started.Remember, client);
    }

    /// <summary>Moves the cookie's expiry along with the row's. A JWT is encrypted again only if something in it has changed.</summary>
    public void Refresh(HttpContext http, CurrentSession current, SessionView session)
    {
        switch (current.Source)
        {
            // Its expiry cannot be read back, and the renewal may have gone to a server-side caller that dropped it.
            case PresentedToken token:
                Write(http, token.CookieName, token, session, current.Required.Remember);
                break;

            case PresentedJwt jwt when SessionJwts.IsStale(jwt, session):
                foreach (var name in Both)
                {
                    if (PiecesOf(http.Request, name).Length > 0) Write(http, name, jwt, session, current.Required.Remember);
                }

                break;
        }
    }

    /// <summary>For cookies that lead to no session. One on a parent domain may be another application's, and is left alone.</summary>
    public void Clear(HttpContext http) =>
        Delete(http, [.. PiecesOf(http.Request, _v5), .. PiecesOf(http.Request, _v4)], [null, settings.Domain]);

    /// <summary>
    /// A request does not say under which Domain its cookies were set, and the settings may have changed since. An application
    /// would go on accepting a JWT that stayed, so that is deleted from every domain that could hold it.
    /// </summary>
    public void ClearEveryForm(HttpContext http)
    {
        var names = Names.SelectMany(name => new[] { jar.SecureName(name), jar.HostName(name) }).Union(Both);
        var pieces = names.SelectMany(name => PiecesOf(http.Request, name)).ToArray();
        var hasJwt = pieces.Any(piece => piece.Value.Contains('.'));
        Delete(http, pieces, [null, settings.Domain, .. hasJwt ? jar.ParentDomains() : []]);
    }

    private static (string Name, string Value)[] PiecesOf(HttpRequest request, string name) => [.. CookieJar.Named(request, name), .. CookieJar.ChunksOf(request, name)];

    private PresentedSession? Understand(string value, string name) =>
        value.Length == 0 ? null : value.AsSpan().Count('.') == 4 ? jwts.Read(value, name) : new PresentedToken(value, name);

    /// <summary>Auth.js joins every cookie whose name starts alike, so leftover pieces are deleted, or they would spoil the rest.</summary>
    private void Write(HttpContext http, string name, PresentedSession source, SessionView session, bool remember, AuthJsVersion client = AuthJsVersion.Auto)
    {
        var earlier = source as PresentedJwt;
        var version = earlier?.CookieName == name ? earlier.Token.Version : VersionOf(name, client);
        var value = source is PresentedToken plain && sessions.Strategy == SessionStrategy.Database
            ? plain.Token
            : jwts.Write(source.Handle, session, version, name, earlier);
        var expires = remember ? session.Expires : (DateTimeOffset?)null;

        if (value.Length > ChunkLength)
        {
            WriteChunks(http, name, value, expires);
            return;
        }

        jar.Set(http.Response, name, value, expires, settings.Domain);
        Delete(http, CookieJar.ChunksOf(http.Request, name), [settings.Domain]);
    }

    /// <summary>A name of the application's own does not tell the version, so then the setting or the client must.</summary>
    private AuthJsVersion VersionOf(string name, AuthJsVersion client) =>
        name == _v4 && (name != _v5 || (jar.Version == AuthJsVersion.Auto ? client : jar.Version) == AuthJsVersion.V4) ? AuthJsVersion.V4 : AuthJsVersion.V5;

    private void WriteChunks(HttpContext http, string name, string value, DateTimeOffset? expires)
    {
        (string Name, string Value)[] chunks = [.. value.Chunk(ChunkLength).Select((chunk, i) => ($"{name}.{i}", new string(chunk)))];
        foreach (var chunk in chunks) jar.Set(http.Response, chunk.Name, chunk.Value, expires, settings.Domain);
        Delete(http, [.. PiecesOf(http.Request, name).ExceptBy(chunks.Select(chunk => chunk.Name), piece => piece.Name)], [settings.Domain]);
    }

    private void Delete(HttpContext http, (string Name, string Value)[] cookies, string?[] domains)
    {
        foreach (var name in cookies.Select(cookie => cookie.Name).Distinct().Take(MaxPiecesDeleted))
        {
            foreach (var domain in name.StartsWith("__Host-", StringComparison.Ordinal) ? [null] : domains.Distinct())
            {
                jar.Delete(http.Response, name, domain);
            }
        }
    }
}
