using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Applications;

/// <summary>Keeps a user under each id that an application names.</summary>
internal sealed class ApplicationUsers(IAuthDbContext db, TimeProvider clock)
{
    /// <summary>Adds a user at first sight. One who has a login here is left as they are, and so is an administrator.</summary>
    public async Task<(User User, bool IsNew)> FindOrAddAsync(ApplicationUser given, CancellationToken ct)
    {
        var known = await db.Users.FindAsync([given.Id], ct);
        var user = known ?? db.Users.Add(User.Mirror(given.Id, clock.GetUtcNow())).Entity;
        if (user.IsMirrored && !user.Roles.Contains(Roles.Admin))
        {
            user.Follow(given.Email, given.Name, ProfileRules.ImageOrNull(given.Image));
        }

        return (user, known is null);
    }

    /// <summary>The id under which this person was banned, if they were.</summary>
    public Task<string?> FindBannedAsync(ApplicationUser given, CancellationToken ct)
    {
        var ids = db.Users.Where(u => u.Id == given.Id).Select(u => u.Id);
        if (given.Account is not null && RandomToken.Hash(given.Account) is var account)
        {
            ids = ids.Concat(db.Set<SeenSession>().Where(s => s.Account == account).Select(s => s.UserId));
        }

        return db.Users.Where(u => u.BannedAt != null && ids.Contains(u.Id)).Select(u => u.Id).FirstOrDefaultAsync(ct);
    }
}
