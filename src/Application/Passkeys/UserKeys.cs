using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Passkeys;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>One user's passkeys and security keys.</summary>
internal sealed class UserKeys(IAuthDbContext db, SecondFactorCheck check) : IMethodListing
{
    /// <summary>The keys that answer a challenge: the user's security keys, or the passkeys of a user who has no second factor.</summary>
    public async Task<List<Passkey>> ForChallengeAsync(User user, CancellationToken ct)
    {
        var isEnrolled = await check.IsEnrolledAsync(user, ct);
        return await db.Passkeys.Where(p => p.UserId == user.Id && p.IsSecondFactor == isEnrolled).ToListAsync(ct);
    }

    public async Task<SignInMethods> AddToAsync(SignInMethods methods, User user, CancellationToken ct) => methods with
    {
        Passkeys = await db.Passkeys.Where(p => p.UserId == user.Id).OrderBy(p => p.CreatedAt)
            .Select(p => new PasskeyView(p.Id, p.Name, p.IsSecondFactor, p.CreatedAt, p.LastUsedAt)).ToListAsync(ct),
    };

    public async Task<ChallengeView> AddToAsync(ChallengeView challenge, HeldSignIn held, CancellationToken ct)
    {
        var keys = await ForChallengeAsync(held.User, ct);
        return challenge with { SecurityKey = keys.Count > 0, Passkey = keys.Exists(key => !key.IsSecondFactor) };
    }
}
