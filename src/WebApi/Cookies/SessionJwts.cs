using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Auth.Application.Sessions;
using Auth.Application.Site;
using Auth.Application.Users;
using Auth.Domain.Sessions;
using Auth.Domain.Text;
using Auth.Infrastructure.Sessions;
using Auth.WebApi.Http;

namespace Auth.WebApi.Cookies;

/// <summary>A session that came as a JWT, with what is needed to write it again.</summary>
internal sealed record PresentedJwt(SessionHandle Handle, string? ImportedUserId, string CookieName, AuthJsToken Token, JsonElement Claims)
    : PresentedSession(Handle, ImportedUserId);

/// <summary>The claims of the session JWT.</summary>
internal sealed class SessionJwts(AuthJsTokens tokens, PublicUrl url, TimeProvider clock)
{
    // A claim of its own, because Auth.js replaces "jti" whenever an application encodes the token again.
    private const string HandleClaim = "sessionHandle";
    private const int LeewaySeconds = 15;

    // Two cookies with a profile of this size fit the 4 KB of headers that proxies allow by default.
    private const int MaxProfileBytes = 500;

    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    // Decrypting costs as much as the rest of a check, and a browser sends the same text many times. Only that work is kept:
    // the times and the session's row are checked at every request. A slot holds one token, so the size is fixed.
    private readonly Decrypted?[] _recent = new Decrypted?[4096];

    public PresentedJwt? Read(string text, string cookieName)
    {
        var hash = HashCode.Combine(text, cookieName);
        ref var slot = ref _recent[(uint)hash % _recent.Length];
        if (slot is not { } known || known.Hash != hash || known.Text != text || known.Jwt.CookieName != cookieName)
        {
            if (Decrypt(text, cookieName) is not { } jwt) return null;
            slot = known = new Decrypted(hash, text, jwt);
        }

        var now = clock.GetUtcNow().ToUnixTimeSeconds();
        return Number(known.Jwt.Claims, "exp") > now - LeewaySeconds && !(Number(known.Jwt.Claims, "nbf") > now + LeewaySeconds) ? known.Jwt : null;
    }

    private PresentedJwt? Decrypt(string text, string cookieName)
    {
        if (tokens.Decrypt(text, cookieName) is not { } token || Parse(token.Json) is not { ValueKind: JsonValueKind.Object } claims) return null;

        return Text(claims, HandleClaim) is { } handle ? new PresentedJwt(new SessionHandle(handle), null, cookieName, token, claims)
            : token.IsVouchedFor && (IdIn(claims, "sub") ?? IdIn(claims, "id")) is { } userId ? new PresentedJwt(SessionHandle.Of(text), userId, cookieName, token, claims)
            : null;
    }

    /// <summary>Whether an application that reads the token itself would see something out of date.</summary>
    public static bool IsStale(PresentedJwt jwt, SessionView session) =>
        jwt.ImportedUserId is not null
        || !jwt.Token.IsCurrent
        || Number(jwt.Claims, "exp") != session.Expires.ToUnixTimeSeconds()
        || ProfileOf(session.User) != (Text(jwt.Claims, "name"), Text(jwt.Claims, "email"), Text(jwt.Claims, "picture"))
        || Text(jwt.Claims, "username") != session.User.Username
        || !jwt.Claims.TryGetProperty("roles", out var roles)
        || roles.GetRawText() != JsonSerializer.Serialize(session.User.Roles, Compact);

    /// <param name="earlier">The token being replaced. Claims that the application put in it are kept.</param>
    public string Write(SessionHandle handle, SessionView session, AuthJsVersion version, string cookieName, PresentedJwt? earlier)
    {
        var (user, claims) = (session.User, new Dictionary<string, object?>());
        foreach (var claim in earlier?.Claims.EnumerateObject() ?? Enumerable.Empty<JsonProperty>()) claims[claim.Name] = claim.Value;
        foreach (var (name, value) in user.Claims ?? []) claims[name] = value;

        (claims["name"], claims["email"], claims["picture"]) = ProfileOf(user);
        (claims["sub"], claims["username"], claims["roles"], claims[HandleClaim]) = (user.Id, user.Username, user.Roles, handle.Value);
        (claims["iat"], claims["exp"], claims["jti"]) = (clock.GetUtcNow().ToUnixTimeSeconds(), session.Expires.ToUnixTimeSeconds(), Guid.NewGuid());

        // For applications that read the token themselves. We go by the row, which no other installation has.
        claims.TryAdd("aud", url.Origin);
        return tokens.Encrypt(JsonSerializer.Serialize(claims, Compact), version, cookieName);
    }

    private static (string? Name, string? Email, string? Picture) ProfileOf(UserView user)
    {
        // JSON writes each half of a surrogate pair as an escape of six bytes.
        static int SizeOf(string? text) => text is null ? 0 : Encoding.UTF8.GetByteCount(text) + 4 * text.Count(char.IsSurrogate);

        var withName = SizeOf(user.Email) + SizeOf(user.Name);
        return (withName <= MaxProfileBytes ? user.Name : null, user.Email, withName + SizeOf(user.Image) <= MaxProfileBytes ? user.Image : null);
    }

    private static JsonElement? Parse(byte[] json)
    {
        try
        {
            return JsonElement.Parse(json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string? Text(JsonElement claims, string name) =>
        claims.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.String && WireJson.TextOf(value) is var text && UnicodeText.IsStorable(text)
            ? text
            : null;

    /// <summary>An application whose ids are numbers may have put one in as it is.</summary>
    private static string? IdIn(JsonElement claims, string name) =>
        claims.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.Number ? value.GetRawText() : Text(claims, name);

    private static double? Number(JsonElement claims, string name) =>
        claims.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.Number ? value.GetDouble() : null;

    private sealed record Decrypted(int Hash, string Text, PresentedJwt Jwt);
}
