using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.EmailCodes;

/// <summary>A user's choice of emailed codes as a second factor.</summary>
internal sealed class EmailFactor
{
    public const string Name = "emailed codes";

    public required string UserId { get; init; }
}

internal sealed class EmailFactors(IAuthDbContext db) : ISecondFactor, IMethodListing
{
    public IQueryable<string> Holders => db.Set<EmailFactor>().Select(f => f.UserId);

    public IQueryable<string> EnrolledBy(User user) => Of(user).Select(f => f.UserId);

    public Task RemoveAsync(User user, bool withStandIns, CancellationToken ct) => Of(user).ExecuteDeleteAsync(ct);

    public IQueryable<EmailFactor> Of(User user) => db.Set<EmailFactor>().Where(f => f.UserId == user.Id);

    /// <summary>Null if a mailed code may finish this sign-in. A mailbox never counts as both factors.</summary>
    public async Task<Error?> RefusalAsync(HeldSignIn held, CancellationToken ct) =>
        held.User.EmailVerifiedAt is null || !await Of(held.User).AnyAsync(ct) ? SecondFactorErrors.NotEnrolled
        : held.User.HasUnusedReset || held.Proof.ProvesAddress ? EmailCodeErrors.MailboxUsed
        : null;

    public async Task<SignInMethods> AddToAsync(SignInMethods methods, User user, CancellationToken ct) => methods with { EmailCode = await Of(user).AnyAsync(ct) };

    public async Task<ChallengeView> AddToAsync(ChallengeView challenge, HeldSignIn held, CancellationToken ct) =>
        challenge with { EmailCode = await RefusalAsync(held, ct) is null };
}
