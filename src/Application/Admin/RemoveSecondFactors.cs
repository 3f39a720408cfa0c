using Auth.Application.Access;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Admin;

/// <summary>For a user who has lost them. Whoever holds the lost device may be signed in, so every session ends too.</summary>
[RequiresRecentSignIn]
public sealed record RemoveSecondFactors(string Id) : UserChange(Id);

internal sealed class RemoveSecondFactorsValidator : UserChangeValidator<RemoveSecondFactors>;

internal sealed class RemoveSecondFactorsHandler(
    IAuthDbContext db, SecondFactorCheck check, IEnumerable<ISecondFactor> factors, SecondFactorSettings settings, SessionTable sessions)
    : UserChangeHandler<RemoveSecondFactors>(db)
{
    protected override async ValueTask<Result> ApplyAsync(RemoveSecondFactors command, User user, CancellationToken ct)
    {
        // Where a factor is compulsory, a stand-in that stayed would be asked for in its place.
        var isCompulsory = settings.IsRequiredFor(user);
        var hasNone = isCompulsory ? await check.HasNothingToShowAsync(user, ct) : !await check.IsEnrolledAsync(user, ct);
        if (hasNone) return SecondFactorErrors.NotEnrolled;

        user.Supersede(new SecondFactorRemoved(user) { Detail = "every second factor" });
        await Db.SaveChangesAsync(ct);
        await Db.TotpFactors.Where(f => f.UserId == user.Id).ExecuteDeleteAsync(ct);
        foreach (var factor in factors) await factor.RemoveAsync(user, withStandIns: isCompulsory, ct);
        await Db.RecoveryCodes.Where(c => c.UserId == user.Id).ExecuteDeleteAsync(ct);
        await sessions.EndAsync(user.Id, _ => true, ct);
        return Result.Success;
    }
}
