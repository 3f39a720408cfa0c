using Auth.Application.Sessions;
using Auth.Application.Site;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.AccessTokens;

/// <summary>Signs a short-lived token that tells other services who the user is. It is no session.</summary>
internal sealed record IssueAccessToken : IRequest<Result<IssuedToken>>;

/// <summary>A JWT that a service verifies with the published keys.</summary>
internal sealed record IssuedToken(string AccessToken, DateTimeOffset Expires);

internal sealed class IssueAccessTokenHandler(
    CurrentSession current, KeySchedule schedule, ITokenSigner signer, AccessTokenSettings settings, PublicUrl url, TimeProvider clock)
    : IRequestHandler<IssueAccessToken, Result<IssuedToken>>
{
    public async Task<Result<IssuedToken>> Handle(IssueAccessToken command, CancellationToken ct)
    {
        if (settings.Audience is null) return AccessTokenSettings.Disabled;

        var (key, session, now) = (schedule.SigningAmong(await schedule.PublishedAsync(ct)), current.Required, clock.GetUtcNow());
        var claims = new
        {
            iss = url.Base,
            aud = settings.Audience,
            sub = session.User.Id,
            roles = session.User.Roles,
            iat = now.ToUnixTimeSeconds(),
            exp = Math.Min((now + settings.Lifetime).ToUnixTimeSeconds(), session.ExpiresAt.ToUnixTimeSeconds()),
            jti = Guid.NewGuid(),
        };
        return new IssuedToken(signer.Sign(claims, key), DateTimeOffset.FromUnixTimeSeconds(claims.exp));
    }
}
