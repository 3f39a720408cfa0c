using System.CommandLine;
using Auth.Application.AccessTokens;
using Auth.Application.Site;
using Auth.Infrastructure.AccessTokens;
using Auth.WebApi.Api;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;
using Auth.WebApi.Verbs;
using MediatR;

namespace Auth.WebApi.AccessTokens;

/// <summary>Short-lived JWTs that other services verify from our published keys.</summary>
internal sealed class AccessTokensModule : IAuthModule
{
    private const string KeysRoute = ".well-known/jwks.json";

    public void Add(ModuleBuilder module) => module
        .Settings<AccessTokenSettings>("AccessTokens")
        .Services(services => services.AddSingleton<ITokenSigner, RsaSigner>().AddScoped<KeySchedule>())
        .Tables<AccessTokenTables>()
        .Sealed<SigningKey>(key => key.Box, _ => RsaSigner.Purpose)
        .Api(api => api.Post<IssueAccessToken>("sessions/current/token", "Get an access token for other services", 201).Fails(AccessTokenSettings.Disabled))
        .Routes(site =>
        {
            site.MapGet(".well-known/openid-configuration", Discovery);
            site.MapGet(KeysRoute, KeysAsync);
        })
        .Verb(Verb);

    /// <summary>Only what a verifier reads. We are no OAuth provider, so it names no endpoint for signing in.</summary>
    private static IResult Discovery(HttpResponse response, AccessTokenSettings settings, PublicUrl url) => settings.Audience is null
        ? new Problem(AccessTokenSettings.Disabled)
        : Cacheable(response, new { issuer = url.Base, jwks_uri = url.To(KeysRoute) });

    private static async Task<IResult> KeysAsync(HttpResponse response, ISender sender, CancellationToken ct)
    {
        var keys = await sender.Send(new ListPublicKeys(), ct);
        return keys.Error is { } error ? new Problem(error) : Cacheable(response, keys.Value);
    }

    private static JsonReply Cacheable(HttpResponse response, object value)
    {
        response.Headers.CacheControl = "public, max-age=300";
        return new JsonReply(value);
    }

    private static Command Verb(CommandVerbs verbs)
    {
        var revoke = new Option<bool>("--revoke") { Description = "Revoke all current signing keys now. Access tokens that were already issued stop working." };
        return new Command("signing-keys", "Administer the keys that sign access tokens.")
        {
            verbs.Showing(
                new("rotate", "Rotate the signing key ahead of schedule.") { revoke },
                given => new RotateSigningKey(given.GetValue(revoke)),
                next => Terminal.Table(["KEY", "SIGNS FROM"], [[next.KeyId, next.SignsFrom]])),
        };
    }
}
