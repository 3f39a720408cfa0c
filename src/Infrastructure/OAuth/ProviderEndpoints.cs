using Auth.Application.Site;

namespace Auth.Infrastructure.OAuth;

/// <summary>Where a provider answers: as configured, and for the rest as its discovery document says.</summary>
/// <param name="Algorithms">Those that it says it signs ID tokens with.</param>
internal sealed record ProviderEndpoints(string? Issuer, string Authorization, string Token, string? UserInfo, string? Keys, string?[] Algorithms)
{
    public static async Task<ProviderEndpoints> FindAsync(OAuthProviderSettings settings, ProviderHttp http)
    {
        var isDiscovered = settings.IsOidc() && (settings.AuthorizationUrl is null || settings.TokenUrl is null || settings.JwksUrl is null);
        var document = isDiscovered ? await http.GetAsync("discovery document", settings.DiscoveryAddress(), CancellationToken.None) : default;

        // Secrets go to these, and Auth.js's clients would run a javascript: URL.
        string Find(string? configured, string name) => configured ?? (document.Text(name) is { } url && WebUrl.IsPrivate(url)
            ? url
            : throw new ProviderException($"In the discovery document, {name} {WebUrl.PrivateRule}"));

        return new ProviderEndpoints(
            document.Text("issuer") ?? settings.Issuer,
            Find(settings.AuthorizationUrl, "authorization_endpoint"),
            Find(settings.TokenUrl, "token_endpoint"),
            settings.UserInfoUrl ?? (document.Text("userinfo_endpoint") is var userInfo && WebUrl.IsPrivate(userInfo) ? userInfo : null),
            settings.JwksUrl ?? (document.Text("jwks_uri") is var keys && WebUrl.IsPrivate(keys) ? keys : null),
            [.. document.Member("id_token_signing_alg_values_supported").Items().Select(name => name.Text())]);
    }

    /// <summary>Entra ID's shared endpoints publish an issuer with a placeholder for the tenant, and Google may leave the scheme out.</summary>
    public bool IsIssuer(string? named, string? tenant) =>
        named is not null && (named == Issuer?.Replace("{tenantid}", tenant, StringComparison.Ordinal) || (Issuer, named) is ("https://accounts.google.com", "accounts.google.com"));
}
