using Auth.Application.Storage;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Users;

/// <summary>Finds users by a login, in any of its spellings.</summary>
public static class UserQueries
{
    /// <summary>Two spellings of one address may have been stored as two users, so the one that was typed goes first.</summary>
    public static async Task<User?> FindByLoginAsync(this IAuthDbContext db, string login, CancellationToken ct)
    {
        foreach (var key in Login.KeysOf(login))
        {
            var holder = db.Users.Where(u => db.Logins.Any(l => l.Key == key && l.UserId == u.Id));
            if (await holder.SingleOrDefaultAsync(ct) is { } user) return user;
        }

        return null;
    }

    /// <summary>An imported username may look like an address, and must not receive that address's links.</summary>
    public static async Task<User?> FindByEmailAsync(this IAuthDbContext db, string email, CancellationToken ct) =>
        await db.FindByLoginAsync(email, ct) is { } user && user.HasEmail(email) ? user : null;

    public static Task<bool> IsTakenAsync(this IAuthDbContext db, string? login, User? except, CancellationToken ct)
    {
        if (login is null) return Task.FromResult(false);
        var (keys, exceptId) = (Login.KeysOf(login), except?.Id);
        return db.Logins.AnyAsync(l => keys.Contains(l.Key) && l.UserId != exceptId, ct);
    }
}
