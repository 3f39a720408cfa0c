using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Admin;

/// <summary>Forgets a user's wrong passwords and codes.</summary>
[RequiresRecentSignIn]
public sealed record ClearThrottle(string Id) : UserChange(Id);

internal sealed class ClearThrottleValidator : UserChangeValidator<ClearThrottle>;

internal sealed class ClearThrottleHandler(IAuthDbContext db, AuditLog audit) : UserChangeHandler<ClearThrottle>(db)
{
    protected override async ValueTask<Result> ApplyAsync(ClearThrottle command, User user, CancellationToken ct)
    {
        var keys = Limits.KeysOf(user);
        await Db.Throttles.Where(t => keys.Contains(t.Key)).ExecuteDeleteAsync(ct);
        audit.Record("throttle_cleared", user.Id, detail: null);
        return Result.Success;
    }
}
