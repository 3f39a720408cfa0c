using Auth.Application.Settings;
using Auth.Domain.Tokens;

namespace Auth.Infrastructure.OAuth;

/// <summary>The values that tie one answer of a provider to one request. Each is null where the provider cannot do that check.</summary>
internal sealed record OAuthChecks(string? ExpectedState, string? Verifier, string? ExpectedNonce)
{
    public const string State = "state";
    public const string Pkce = "pkce";
    public const string Nonce = "nonce";

    /// <param name="seed">Random, and known only to us and the browser's sealed cookie.</param>
    public static OAuthChecks From(string seed, OAuthProviderSettings settings)
    {
        var used = UsedBy(settings);
        string? Derive(string check) => used.Contains(check) ? RandomToken.Hash($"{check}:{seed}") : null;
        return new OAuthChecks(Derive(State), Derive(Pkce), Derive(Nonce));
    }

    public static IEnumerable<string> Problems(OAuthProviderSettings settings) =>
        UsedBy(settings) is { Length: > 0 } used && used.All(check => check is State or Pkce or Nonce)
            ? []
            : [$"Checks must name at least one of {State}, {Pkce} and, for OpenID, {Nonce}. Without any, a stranger could finish a user's sign-in."];

    private static string[] UsedBy(OAuthProviderSettings settings) =>
        [.. CommaList.Split(settings.Checks.ToLowerInvariant()).Where(check => check != Nonce || settings.IsOidc())];
}
