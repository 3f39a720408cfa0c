using Auth.Application.SecondFactors;
using Auth.Application.Storage;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>Keys as a second factor. A user who has only passkeys shows one of those instead.</summary>
internal sealed class SecurityKeys(IAuthDbContext db) : ISecondFactor
{
    public IQueryable<string> Holders => db.Passkeys.Where(p => p.IsSecondFactor).Select(p => p.UserId);

    public IQueryable<string> EnrolledBy(User user) => db.Passkeys.Where(p => p.UserId == user.Id && p.IsSecondFactor).Select(p => p.UserId);

    public Task<bool> HasStandInAsync(User user, CancellationToken ct) => db.Passkeys.AnyAsync(p => p.UserId == user.Id && !p.IsSecondFactor, ct);

    public Task RemoveAsync(User user, bool withStandIns, CancellationToken ct) =>
        db.Passkeys.Where(p => p.UserId == user.Id && (p.IsSecondFactor || withStandIns)).ExecuteDeleteAsync(ct);
}
