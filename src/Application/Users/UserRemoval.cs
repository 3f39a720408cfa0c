using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Users;

internal static class UserRemoval
{
    public static async Task<Result> DeleteUserAsync(this IAuthDbContext db, User user, CancellationToken ct)
    {
        if (!await db.CanLoseAdminAsync(user, ct)) return UserErrors.LastAdmin;

        user.Raise(new UserDeleted(user));
        db.Users.Remove(user);
        await db.InTransactionAsync(async () =>
        {
            await db.SaveChangesAsync(ct);
            await db.Audit.Where(e => e.UserId == user.Id).EraseAsync(ct);
        }, ct);
        return Result.Success;
    }

    /// <summary>Whether an administrator remains without this user. The next save fails if that one is removed meanwhile.</summary>
    public static async Task<bool> CanLoseAdminAsync(this IAuthDbContext db, User user, CancellationToken ct)
    {
        if (user.IsBanned || !user.Roles.Contains(Roles.Admin)) return true;

        var other = await db.Users.Where(u => u.Id != user.Id && u.BannedAt == null && u.Roles.Contains(Roles.Admin))
            .OrderBy(u => u.Id).FirstOrDefaultAsync(ct);
        if (other is not null) db.RequireUnchanged(other);
        return other is not null;
    }
}
