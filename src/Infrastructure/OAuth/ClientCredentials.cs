using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Auth.Domain.Tokens;
using Jose;

namespace Auth.Infrastructure.OAuth;

/// <summary>The ways in which a client proves itself at a token endpoint.</summary>
internal static class ClientCredentials
{
    private const string Basic = "client_secret_basic";
    private const string Post = "client_secret_post";
    private const string SecretJwt = "client_secret_jwt";
    private const string PrivateKeyJwt = "private_key_jwt";
    private const string None = "none";

    private const int LifetimeSeconds = 300;

    private static readonly string[] Methods = [Basic, Post, SecretJwt, PrivateKeyJwt, None];

    public static IEnumerable<string> Problems(OAuthProviderSettings settings)
    {
        var method = MethodOf(settings);
        var signsSecret = settings.TeamId is not null;
        if (!Methods.Contains(method)) yield return $"ClientAuthentication must be one of: {string.Join(", ", Methods)}.";
        if (settings.ClientSecret is null && !signsSecret && method is not (PrivateKeyJwt or None)) yield return "ClientSecret is required.";
        if (signsSecret && settings.KeyId is null) yield return "KeyId is required with TeamId.";
        if (!signsSecret && method != PrivateKeyJwt) yield break;

        using var key = PrivateKeyOf(settings);
        if (key is null) yield return "PrivateKey must be an RSA or elliptic-curve private key in PEM.";
    }

    public static void Add(OAuthProviderSettings settings, ProviderEndpoints provider, Dictionary<string, string> form, HttpRequestHeaders headers)
    {
        var (method, clientId) = (MethodOf(settings), settings.ClientId!);
        string Secret() => settings.TeamId is null ? settings.ClientSecret! : SignWithKey(settings, Claims(settings.TeamId, clientId, provider.Issuer!));

        if (method == Basic)
        {
            headers.Authorization = new("Basic", Convert.ToBase64String(Encoding.ASCII.GetBytes($"{Escape(clientId)}:{Escape(Secret())}")));
            return;
        }

        form["client_id"] = clientId;
        if (method == Post) form["client_secret"] = Secret();
        if (method is not (SecretJwt or PrivateKeyJwt)) return;

        // The audiences are those that Auth.js names.
        var issuer = provider.Issuer ?? provider.Token;
        form["client_assertion_type"] = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
        form["client_assertion"] = method == SecretJwt
            ? JWT.Encode(Claims(clientId, clientId, issuer), Encoding.UTF8.GetBytes(Secret()), JwsAlgorithm.HS256)
            : SignWithKey(settings, Claims(clientId, clientId, new[] { issuer, provider.Token }));
    }

    private static string MethodOf(OAuthProviderSettings settings) => settings.SecretInBody ? Post : settings.ClientAuthentication ?? Basic;

    /// <summary>As JavaScript's <c>encodeURIComponent</c>: providers that forget to decode still take a secret with these signs.</summary>
    private static string Escape(string text) =>
        "!'()*".Aggregate(Uri.EscapeDataString(text), (escaped, sign) => escaped.Replace(Uri.HexEscape(sign), $"{sign}", StringComparison.Ordinal));

    private static string Claims(string issuer, string subject, object audience)
    {
        // The provider reads these times by the real clock, whichever one this server was given.
        var now = TimeProvider.System.GetUtcNow().ToUnixTimeSeconds();
        return JsonSerializer.Serialize(new { iss = issuer, sub = subject, aud = audience, iat = now, exp = now + LifetimeSeconds, jti = RandomToken.Create() });
    }

    private static string SignWithKey(OAuthProviderSettings settings, string claims)
    {
        using var key = PrivateKeyOf(settings)!;
        var algorithm = key is RSA ? JwsAlgorithm.RS256 : key.KeySize switch { 256 => JwsAlgorithm.ES256, 384 => JwsAlgorithm.ES384, _ => JwsAlgorithm.ES512 };
        return JWT.Encode(claims, key, algorithm, settings.KeyId is null ? null : new Dictionary<string, object> { ["kid"] = settings.KeyId });
    }

    private static AsymmetricAlgorithm? PrivateKeyOf(OAuthProviderSettings settings)
    {
        // A variable often holds the key on one line.
        if (settings.PrivateKey?.Replace("\\n", "\n", StringComparison.Ordinal) is not { } pem || !pem.Contains("PRIVATE KEY", StringComparison.Ordinal)) return null;

        foreach (var create in new Func<AsymmetricAlgorithm>[] { ECDsa.Create, RSA.Create })
        {
            var key = create();
            try
            {
                key.ImportFromPem(pem);
                return key;
            }
            catch (Exception exception) when (exception is ArgumentException or CryptographicException)
            {
                key.Dispose();
            }
        }

        return null;
    }
}
