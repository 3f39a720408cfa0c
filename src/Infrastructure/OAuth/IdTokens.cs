using System.Text.Json;
using Auth.Domain.Text;

namespace Auth.Infrastructure.OAuth;

/// <summary>Judges ID tokens as section 3.1.3.7 of OpenID Connect Core asks, and always checks the signature.</summary>
internal sealed class IdTokens(OAuthProviderSettings settings, SigningKeys keys)
{
    private const int DriftSeconds = 300;

    /// <summary>The token's claims.</summary>
    /// <exception cref="ProviderException">The token must not be believed.</exception>
    public async Task<JsonElement> VerifyAsync(string? jwt, ProviderEndpoints provider, string? nonce, CancellationToken ct)
    {
        if (jwt is null) throw new ProviderException("The token endpoint sent no ID token. Check that the scope includes openid.");

        var (header, claims) = (ProviderJson.JwtPart(jwt, 0), ProviderJson.JwtPart(jwt, 1));
        var fault = header.Text("alg") is not { } algorithm || claims.ValueKind != JsonValueKind.Object ? "is not a signed JWT"
            : !Allows(algorithm, provider) ? $"names the algorithm {UnicodeText.Tidy(algorithm, 16)}, which is not accepted from this provider"
            : header.Member("crit").ValueKind != JsonValueKind.Undefined ? "depends on an extension that we do not know"
            : !await IsSignedAsync(jwt, algorithm, header.Text("kid"), ct) ? "is not signed by any of the provider's keys"
            : FaultIn(claims, provider, nonce);
        return fault is null ? claims : throw new ProviderException($"The ID token {fault}.");
    }

    /// <summary>The client's secret signs only where the provider or the operator says so.</summary>
    private bool Allows(string algorithm, ProviderEndpoints provider) => settings.IdTokenAlgorithm is { } only
        ? algorithm == only
        : Signatures.ByKey.Contains(algorithm) || Signatures.BySecret.Intersect(provider.Algorithms).Contains(algorithm);

    private async Task<bool> IsSignedAsync(string jwt, string algorithm, string? keyId, CancellationToken ct) => Signatures.BySecret.Contains(algorithm)
        ? settings.ClientSecret is { } secret && Signatures.IsBySecret(jwt, algorithm, secret)
        : await keys.HaveSignedAsync(jwt, algorithm, keyId, ct);

    private string? FaultIn(JsonElement claims, ProviderEndpoints provider, string? nonce)
    {
        // The provider wrote these times by the real clock, whichever one this server was given.
        var now = TimeProvider.System.GetUtcNow().ToUnixTimeSeconds();
        string?[] audiences = claims.Text("aud") is { } only ? [only] : [.. claims.Member("aud").Items().Select(audience => audience.Text())];

        if (!provider.IsIssuer(claims.Text("iss"), claims.Text("tid"))) return $"is from another issuer, {UnicodeText.Tidy(claims.Text("iss"), 200)}";
        if (!audiences.Contains(settings.ClientId)) return "is for another client";
        if (audiences.Length > 1 && claims.Text("azp") is { } party && party != settings.ClientId) return "was issued to another client";
        if (!(claims.Number("exp") > now - DriftSeconds)) return "has expired, or this machine's clock is wrong";
        if (claims.Number("nbf") > now + DriftSeconds) return "is not valid yet, or this machine's clock is wrong";
        if (claims.Text("sub") is null) return "has no subject";
        if (nonce is null || claims.Text("nonce") == nonce) return null;
        return claims.Text("nonce") is null ? "has no nonce. If this provider never returns one, leave nonce out of its Checks" : "has another sign-in's nonce";
    }
}
