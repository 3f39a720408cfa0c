using System.Text.Json;
using Auth.Application.Accounts;
using Auth.Application.Site;
using Auth.Domain.Text;
using Auth.Domain.Tokens;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.OAuth;

/// <summary>What a provider sent back through the browser.</summary>
/// <param name="User">Apple's JSON with the user's name, which it sends once and nowhere else.</param>
internal sealed record OAuthAnswer(string? Code, string? Issuer, string? Error, string? User);

/// <summary>The authorization code flow with one provider. Every refusal is a <see cref="ProviderException"/> with its reason.</summary>
internal sealed partial class OAuthClient : IDisposable
{
    private readonly ProviderHttp _http;
    private readonly Published<ProviderEndpoints> _endpoints;
    private readonly IdTokens _idTokens;
    private readonly ILogger<OAuthClient> _logger;

    public OAuthClient(OAuthProvider provider, TimeProvider clock, ILogger<OAuthClient> logger)
    {
        (Provider, _logger, _http) = (provider, logger, new ProviderHttp(provider.Settings.Timeout));
        _endpoints = new(() => ProviderEndpoints.FindAsync(Settings, _http), clock);
        _idTokens = new IdTokens(Settings, new SigningKeys(FetchKeysAsync, clock));
    }

    public OAuthProvider Provider { get; }

    private OAuthProviderSettings Settings => Provider.Settings;

    private string? Scope => Settings.Scope ?? (Settings.IsOidc() ? "openid profile email" : null);

    public Task<ProviderEndpoints> FindEndpointsAsync(CancellationToken ct) => _endpoints.GetAsync(ct);

    /// <param name="wishes">Parameters that the browser asked for. The settings and the protocol's own go before them.</param>
    public async Task<string> AuthorizationUrlAsync(string redirectUri, OAuthChecks checks, IEnumerable<(string Name, string? Value)> wishes, CancellationToken ct)
    {
        var endpoint = new Uri((await FindEndpointsAsync(ct)).Authorization);
        (string Name, string? Value)[] parameters =
        [
            ("response_type", "code"), ("client_id", Settings.ClientId), ("redirect_uri", redirectUri), ("scope", Scope),
            ("state", checks.ExpectedState), ("nonce", checks.ExpectedNonce),
            ("code_challenge", checks.Verifier is null ? null : RandomToken.Hash(checks.Verifier)),
            ("code_challenge_method", checks.Verifier is null ? null : "S256"),
            ("response_mode", Settings.FormPost ? "form_post" : null),
            .. Settings.Parameters.Select(parameter => (parameter.Key, parameter.Value)),
            .. QueryHelpers.ParseQuery(endpoint.Query).Select(parameter => (parameter.Key, parameter.Value.ToString())),
            .. wishes,
        ];
        var query = parameters.Where(p => p.Value is not null).DistinctBy(p => p.Name).Select(p => (Uri.EscapeDataString(p.Name), p.Value));
        return PublicUrl.WithQuery(WebUrl.OriginOf(endpoint) + endpoint.AbsolutePath, [.. query]);
    }

    public async Task<ExternalSignIn> RedeemAsync(OAuthAnswer answer, string redirectUri, OAuthChecks checks, CancellationToken ct)
    {
        if (answer.Error is not null) throw new ProviderException($"The provider answered {UnicodeText.Tidy(answer.Error, 64)}.");
        if (answer.Code is null) throw new ProviderException("The answer has no code.");

        // RFC 9207: an answer that names another issuer was meant for another provider, and its code must not go to this one.
        var endpoints = await FindEndpointsAsync(ct);
        if (answer.Issuer is { } named && !Settings.IsIssuer(named) && !endpoints.IsIssuer(named, tenant: named.Split('/').ElementAtOrDefault(3)))
        {
            throw new ProviderException("The answer names another issuer.");
        }

        var tokens = await ExchangeAsync(answer.Code, redirectUri, checks, endpoints, ct);
        var profile = Settings.IsOidc()
            ? await ReadOpenIdProfileAsync(tokens, checks, endpoints, ct)
            : await ReadOAuthProfileAsync(tokens.AccessToken!, endpoints, ct);
        var identity = profile.ToIdentity(ProviderJson.Parse($$"""{"user": {{answer.User ?? "null"}}}"""));
        return identity.HasUsableId()
            ? new ExternalSignIn(Provider.Listing, new ProviderTrust { LinkByEmail = Settings.LinkByEmail }, identity, tokens)
            : throw new ProviderException($"The profile has no usable id in {Settings.IdClaim}. Set IdClaim to the member that holds it.");
    }

    public void Dispose() => _http.Dispose();

    private async Task<ProviderTokens> ExchangeAsync(string code, string redirectUri, OAuthChecks checks, ProviderEndpoints endpoints, CancellationToken ct)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, endpoints.Token);
        var form = new Dictionary<string, string> { ["grant_type"] = "authorization_code", ["code"] = code, ["redirect_uri"] = redirectUri };
        if (checks.Verifier is not null) form["code_verifier"] = checks.Verifier;
        ClientCredentials.Add(Settings, endpoints, form, request.Headers);
        request.Content = new FormUrlEncodedContent(form);

        // GitHub refuses with the status 200.
        var answer = await _http.SendAsync("token endpoint", request, ct);
        if (answer.Text("access_token") is not { } accessToken || accessToken.Any(c => c is < ' ' or > '~'))
        {
            throw new ProviderException($"The token endpoint sent no access token{ProviderHttp.ErrorIn(answer)}.");
        }

        var expiresAt = TimeProvider.System.GetUtcNow().ToUnixTimeSeconds() + (int?)answer.Number("expires_in");
        return new ProviderTokens(accessToken, answer.Text("refresh_token"), answer.Text("id_token"), expiresAt, answer.Text("token_type"), answer.Text("scope") ?? Scope);
    }

    /// <summary>The ID token says who signed in. The userinfo endpoint only adds to it, and many providers refuse that call.</summary>
    private async Task<ProviderProfile> ReadOpenIdProfileAsync(ProviderTokens tokens, OAuthChecks checks, ProviderEndpoints endpoints, CancellationToken ct)
    {
        var profile = new ProviderProfile(Settings, await _idTokens.VerifyAsync(tokens.IdToken, endpoints, checks.ExpectedNonce, ct));
        if (endpoints.UserInfo is null) return profile;

        // Falling back on a later claim of the list would sign the person in under another id.
        var userInfo = await ReadAsync("userinfo endpoint", endpoints.UserInfo, tokens.AccessToken!, isOptional: profile.HasPreferredId, ct);
        if (userInfo.Text("sub") == profile.IdToken.Text("sub")) return profile with { UserInfo = userInfo };

        var isWhole = profile.HasPreferredId && (profile.HasEmail || userInfo.Text("sub") is null);
        return isWhole ? profile : throw new ProviderException("The userinfo endpoint describes another subject than the ID token does.");
    }

    private async Task<ProviderProfile> ReadOAuthProfileAsync(string accessToken, ProviderEndpoints endpoints, CancellationToken ct) => new(Settings, IdToken: default)
    {
        UserInfo = await ReadAsync("userinfo endpoint", endpoints.UserInfo!, accessToken, isOptional: false, ct),
        Emails = Settings.EmailsUrl is null ? default : await ReadAsync("list of email addresses", Settings.EmailsUrl, accessToken, isOptional: true, ct),
    };

    private async Task<JsonElement> ReadAsync(string what, string url, string accessToken, bool isOptional, CancellationToken ct)
    {
        try
        {
            return await _http.GetAsync(what, url, ct, accessToken, Settings.UserInfoByPost);
        }
        catch (ProviderException failed) when (isOptional)
        {
            LogWentOn(Provider.Id, failed.Message);
            return default;
        }
    }

    private async Task<JsonElement[]> FetchKeysAsync()
    {
        var url = (await FindEndpointsAsync(CancellationToken.None)).Keys ?? throw new ProviderException($"In the discovery document, jwks_uri {WebUrl.PrivateRule}");
        return (await _http.GetAsync("key set", url, CancellationToken.None)).Member("keys").Items();
    }

    [LoggerMessage(LogLevel.Information, "A sign-in with {Provider} continued with an incomplete profile: {Reason}")]
    private partial void LogWentOn(string provider, string reason);
}
