using System.Text.Json.Serialization;
using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Infrastructure.Credentials;

namespace Auth.Infrastructure.OAuth;

/// <summary>An OpenID provider, found by its issuer, or an OAuth 2 provider, by its three URLs.</summary>
public class OAuthProviderSettings : ProviderSettings
{
    private static readonly string[] ProtocolParameters =
        ["client_id", "redirect_uri", "response_type", "scope", "state", "nonce", "code_challenge", "code_challenge_method"];

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    public string? Issuer { get; set; }

    /// <summary>Restricts Microsoft Entra ID to one tenant.</summary>
    public string? TenantId { get; set; }

    /// <summary>Where the discovery document lies, if not under the issuer. It may hold <c>{issuer}</c> and <c>{clientId}</c>.</summary>
    public string? DiscoveryUrl { get; set; }

    public string? AuthorizationUrl { get; set; }

    public string? TokenUrl { get; set; }

    public string? UserInfoUrl { get; set; }

    public string? JwksUrl { get; set; }

    /// <summary>A list of the user's addresses with <c>primary</c> and <c>verified</c>, as GitHub has.</summary>
    public string? EmailsUrl { get; set; }

    public bool UserInfoByPost { get; set; }

    /// <summary>Separated by spaces.</summary>
    public string? Scope { get; set; }

    /// <summary>What ties the provider's answer to the browser that asked, separated by commas.</summary>
    public string Checks { get; set; } = $"{OAuthChecks.State},{OAuthChecks.Pkce},{OAuthChecks.Nonce}";

    /// <summary>A value of OpenID's <c>token_endpoint_auth_method</c>.</summary>
    public string? ClientAuthentication { get; set; }

    /// <summary>Short for <see cref="ClientAuthentication"/> <c>client_secret_post</c>.</summary>
    public bool SecretInBody { get; set; }

    /// <summary>In PEM, for <c>private_key_jwt</c> or for Apple's client secret.</summary>
    public string? PrivateKey { get; set; }

    public string? KeyId { get; set; }

    /// <summary>Apple's. With it, the client secret is signed here for each request.</summary>
    public string? TeamId { get; set; }

    /// <summary>The only algorithm that ID tokens may be signed with.</summary>
    public string? IdTokenAlgorithm { get; set; }

    /// <summary>Has the provider return by POST.</summary>
    public bool FormPost { get; set; }

    /// <summary>For each call to the provider.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(10);

    /// <summary>Added to the authorization request.</summary>
    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
    public Dictionary<string, string> Parameters { get; } = [];

    // Members of the profile, as ProviderProfile reads them. Of each list, the first that has a value is used.
    public string IdClaim { get; set; } = "sub,id";

    public string EmailClaim { get; set; } = "email";

    public string EmailVerifiedClaim { get; set; } = "email_verified";

    public string NameClaim { get; set; } = "name,nickname,preferred_username";

    public string ImageClaim { get; set; } = "picture";

    /// <summary>The operator has set <see cref="EmailVerifiedClaim"/>, and so has paired it with <see cref="EmailClaim"/>.</summary>
    internal bool NamesItsVerifiedClaim { get; set; }

    /// <summary>Three URLs make a plain OAuth provider, unless keys come with them. Fewer replace what an issuer publishes.</summary>
    public bool IsOidc() => Type == ProviderKind.Oidc && (
        JwksUrl is not null || (AuthorizationUrl ?? TokenUrl) is null || (Issuer is not null && (AuthorizationUrl is null || TokenUrl is null || UserInfoUrl is null)));

    /// <summary>Judges the parameter <c>iss</c> of RFC 9207. A provider that has no issuer here is known by its origin.</summary>
    public bool IsIssuer(string named) => Issuer is not null
        ? named.TrimEnd('/') == Issuer.TrimEnd('/')
        : WebUrl.Parse(named) is { } parsed && WebUrl.OriginOf(parsed) == WebUrl.OriginOf(new Uri(AuthorizationUrl!));

    public override IEnumerable<string> Problems()
    {
        if (ClientId is null) yield return "ClientId is required.";
        foreach (var problem in ClientCredentials.Problems(this).Concat(OAuthChecks.Problems(this)).Concat(UrlProblems())) yield return problem;
        foreach (var problem in Durations.Check(nameof(Timeout), Timeout, TimeSpan.FromSeconds(25))) yield return problem;
        foreach (var name in Parameters.Keys.Intersect(ProtocolParameters)) yield return $"Parameters__{name} is the server's own to send. Remove it.";
        if (IdTokenAlgorithm is not null && !Signatures.All.Contains(IdTokenAlgorithm))
        {
            yield return $"IdTokenAlgorithm must be one of: {string.Join(", ", Signatures.All)}.";
        }
    }

    internal string DiscoveryAddress()
    {
        var issuer = new Uri(Issuer!);
        var stem = issuer.GetLeftPart(UriPartial.Path).TrimEnd('/');
        return (DiscoveryUrl ?? $"{{issuer}}/.well-known/openid-configuration{issuer.Query}")
            .Replace("{issuer}", stem, StringComparison.Ordinal)
            .Replace("{clientId}", Uri.EscapeDataString(ClientId ?? ""), StringComparison.Ordinal);
    }

    private IEnumerable<string> UrlProblems()
    {
        string[] required = IsOidc() ? [nameof(Issuer)] : [nameof(AuthorizationUrl), nameof(TokenUrl), nameof(UserInfoUrl)];
        (string Name, string? Value)[] urls =
        [
            (nameof(Issuer), IsOidc() ? Issuer : null), (nameof(AuthorizationUrl), AuthorizationUrl), (nameof(TokenUrl), TokenUrl),
            (nameof(UserInfoUrl), UserInfoUrl), (nameof(EmailsUrl), EmailsUrl), (nameof(JwksUrl), JwksUrl),
            (nameof(DiscoveryUrl), IsOidc() && WebUrl.IsValid(Issuer) ? DiscoveryAddress() : null),
        ];
        foreach (var (name, value) in urls)
        {
            if (value is null && required.Contains(name)) yield return $"{name} is required.";
            if (value is not null && !WebUrl.IsPrivate(value)) yield return $"{name} {WebUrl.PrivateRule}";
        }
    }
}
