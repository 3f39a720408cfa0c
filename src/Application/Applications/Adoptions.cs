using Auth.Application.Audit;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Sessions;
using Auth.Domain.Throttling;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Applications;

/// <summary>
/// Takes in the sessions that an application began by itself. Auth.js writes a new cookie at every read, so nobody can tell a copy
/// of an ended session from another device's. Once one ends, the user's unseen ones are therefore refused.
/// </summary>
internal sealed class Adoptions(
    IAuthDbContext db, ApplicationUsers users, SessionUpkeep upkeep, SecondFactorCheck secondFactor, SecondFactorSettings required, AuditLog audit, TimeProvider clock)
{
    private static readonly TimeSpan Remembered = TimeSpan.FromDays(90);
    private static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(1);

    public async Task TryAsync(Adoption adoption, Delegation delegation, CancellationToken ct)
    {
        var (key, id) = (delegation.Handle.DelegatedKey, adoption.User.Id);
        if (await db.Set<SeenSession>().AnyAsync(s => s.Key == key, ct)) return;

        await db.InTransactionAsync(async () =>
        {
            // With these two locks, a cut-off comes either before the checks or after the insert.
            await LockAsync(SubjectOf(id), ct);
            await db.Users.Where(u => u.Id == id).ExecuteUpdateAsync(set => set.SetProperty(u => u.Version, u => u.Version), ct);
            if (await db.Set<SeenSession>().AnyAsync(s => s.Key == key, ct)) return;

            var (user, isNew) = await users.FindOrAddAsync(adoption.User, ct);
            if (!await MayAdoptAsync(user, isNew, adoption.RenewedAt, ct)) return;

            upkeep.Adopt(user, delegation);
            await RememberAsync(user.Id, delegation, account: null, ct);
            audit.Record("session_adopted", user.Id, detail: null);
            await db.SaveChangesAsync(ct);
        }, ct);
    }

    /// <summary>Takes effect at the next save.</summary>
    public async Task RememberAsync(string userId, Delegation delegation, string? account, CancellationToken ct)
    {
        var (seen, longAgo) = (db.Set<SeenSession>(), clock.GetUtcNow() - Remembered);
        seen.RemoveRange(await seen.Where(s => s.UserId == userId && s.At < longAgo && !db.Sessions.Any(live => live.Key == s.Key)).ToListAsync(ct));
        seen.Add(new SeenSession
        {
            Key = delegation.Handle.DelegatedKey,
            UserId = userId,
            At = clock.GetUtcNow(),
            Account = account is null ? null : RandomToken.Hash(account),
        });
    }

    /// <summary>Call it inside a transaction, which must then save.</summary>
    /// <param name="userId">Null for everyone.</param>
    public async Task CutOffAsync(string? userId, CancellationToken ct)
    {
        var subject = userId is null ? CutOff.Everyone : SubjectOf(userId);
        await LockAsync(subject, ct);
        var cutOff = await db.Set<CutOff>().FindAsync([subject], ct) ?? db.Set<CutOff>().Add(new CutOff { Subject = subject }).Entity;
        cutOff.At = clock.GetUtcNow();
    }

    private async Task<bool> MayAdoptAsync(User user, bool isNew, DateTimeOffset? renewedAt, CancellationToken ct)
    {
        // A user who was made here has never had a session elsewhere.
        if (user.IsBanned || (!user.IsMirrored && (user.ImportedAt ?? user.ImportCutOffAt) is null)) return false;

        var subject = SubjectOf(user.Id);
        var cutOffs = await db.Set<CutOff>().Where(c => c.Subject == subject || c.Subject == CutOff.Everyone).Select(c => (DateTimeOffset?)c.At).ToListAsync(ct);
        if (cutOffs.Append(user.ImportCutOffAt).Max() is not { } latest) return true;

        // A row in the application's table has no copies, so one that it made since is a new sign-in. That must not skip a second factor.
        return renewedAt > latest && renewedAt < clock.GetUtcNow() + ClockSkew
            && !required.IsRequiredFor(user) && (isNew || !await secondFactor.IsEnrolledAsync(user, ct));
    }

    private Task<ThrottleCounter> LockAsync(string subject, CancellationToken ct) => db.LockThrottleAsync($"adoption:{subject}", ct);

    private static string SubjectOf(string userId) => RandomToken.Hash(userId);
}
