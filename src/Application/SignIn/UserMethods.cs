using Auth.Application.SecondFactors;
using Auth.Application.Storage;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.SignIn;

/// <summary>Fills the fields that the core's answers hold for one feature.</summary>
internal interface IMethodListing
{
    Task<SignInMethods> AddToAsync(SignInMethods methods, User user, CancellationToken ct);

    Task<ChallengeView> AddToAsync(ChallengeView challenge, HeldSignIn held, CancellationToken ct);
}

/// <summary>What one user can sign in with.</summary>
internal sealed class UserMethods(IAuthDbContext db, SecondFactorCheck secondFactor, IEnumerable<IMethodListing> listings)
{
    public async Task<SignInMethods> OfAsync(User user, CancellationToken ct)
    {
        var accounts = db.Accounts.Where(a => a.UserId == user.Id).OrderBy(a => a.Provider);
        var methods = new SignInMethods(
            user.PasswordHash is not null,
            await HasTotpAsync(user, ct),
            await db.RecoveryCodes.CountAsync(c => c.UserId == user.Id, ct),
            Passkeys: [],
            await accounts.Select(a => new LinkedAccount(a.Id, a.Provider, a.ProviderAccountId, a.Type)).ToListAsync(ct),
            user.ManagedBy)
        {
            IsEnrolled = await secondFactor.IsEnrolledAsync(user, ct),
        };

        foreach (var listing in listings) methods = await listing.AddToAsync(methods, user, ct);
        return methods;
    }

    public async Task<ChallengeView> ForChallengeAsync(HeldSignIn held, CancellationToken ct)
    {
        var user = held.User;
        var challenge = new ChallengeView(await HasTotpAsync(user, ct), SecurityKey: false)
        {
            IsEnrolled = await secondFactor.IsEnrolledAsync(user, ct),
            MustEnrol = await secondFactor.HasNothingToShowAsync(user, ct),
        };

        foreach (var listing in listings) challenge = await listing.AddToAsync(challenge, held, ct);
        return challenge;
    }

    private Task<bool> HasTotpAsync(User user, CancellationToken ct) => db.TotpFactors.AnyAsync(f => f.UserId == user.Id && f.Secret != null, ct);
}
