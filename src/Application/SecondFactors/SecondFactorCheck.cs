using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.SecondFactors;

/// <summary>Every check of a code comes through here, so that one counter covers them all.</summary>
public sealed partial class SecondFactorCheck(
    IAuthDbContext db, Authenticators authenticators, Throttle throttle, Limits limits, AuditLog audit, IEnumerable<ISecondFactor> factors)
{
    public const int MaxCodeLength = 64;

    public async Task<bool> IsEnrolledAsync(User user, CancellationToken ct) => await CountAsync(user, ct) > 0;

    internal Task<int> CountAsync(User user, CancellationToken ct)
    {
        var apps = db.TotpFactors.Where(f => f.UserId == user.Id && f.Secret != null).Select(f => f.UserId);
        return factors.Aggregate(apps, (all, factor) => all.Concat(factor.EnrolledBy(user))).CountAsync(ct);
    }

    /// <summary>Only such a user may enrol in the middle of a sign-in, or one factor could replace the other.</summary>
    internal async Task<bool> HasNothingToShowAsync(User user, CancellationToken ct)
    {
        foreach (var factor in factors)
        {
            if (await factor.HasStandInAsync(user, ct)) return false;
        }

        return !await IsEnrolledAsync(user, ct);
    }

    /// <summary>Spends a code from an authenticator app, or a recovery code.</summary>
    internal async Task<Result> SpendCodeAsync(User user, string code, Error ifWrong, CancellationToken ct) =>
        await throttle.GuardAsync<User>(limits.SecondFactor(user.Id), async () =>
        {
            var isRight = Authenticators.Compact(code).Length == Authenticators.Digits
                ? await authenticators.SpendAsync(user, code, ct)
                : await SpendRecoveryCodeAsync(user, code, ct);
            return isRight ? user : ifWrong;
        }, ct);

    /// <summary>Finishes the enrolment of an authenticator app, and returns new recovery codes.</summary>
    internal Task<Result<RecoveryCodeList>> ConfirmEnrolmentAsync(User user, string code, Error ifWrong, CancellationToken ct) =>
        throttle.GuardAsync<RecoveryCodeList>(
            limits.SecondFactor(user.Id),
            async () => await authenticators.ConfirmAsync(user, code, ct) is { } codes ? new RecoveryCodeList(codes) : ifWrong,
            ct);

    /// <summary>Takes effect at the next save, so that a sign-in which is refused after all costs no code.</summary>
    private async Task<bool> SpendRecoveryCodeAsync(User user, string code, CancellationToken ct)
    {
        var hash = RecoveryCode.HashOf(code);
        if (await db.RecoveryCodes.SingleOrDefaultAsync(c => c.Hash == hash && c.UserId == user.Id, ct) is not { } found) return false;

        db.RecoveryCodes.Remove(found);
        audit.Record("recovery_code_used", user.Id, detail: null);
        return true;
    }
}

/// <summary>New recovery codes, which are shown this once.</summary>
public sealed record RecoveryCodeList(IReadOnlyList<string> RecoveryCodes);
