using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;

namespace Auth.Application.Sessions;

/// <summary>The rare writes of a session check, kept apart so that the usual check needs no database context.</summary>
public sealed class SessionUpkeep(IAuthDbContext db, ISessionReader reader, SessionTable table, SessionSettings settings, TimeProvider clock)
{
    public async Task<StoredSession> RenewAsync(StoredSession session, CancellationToken ct)
    {
        var (now, lifetime) = (clock.GetUtcNow(), settings.Lifetime(session.Remember));
        var endsAt = session.EndsAt ?? now + lifetime.Absolute;
        var expiresAt = lifetime.ExpiryAt(now, endsAt);

        await UpdateAsync(session, set => set.SetProperty(s => s.RenewedAt, now).SetProperty(s => s.ExpiresAt, expiresAt).SetProperty(s => s.EndsAt, endsAt), ct);
        return session with { RenewedAt = now, ExpiresAt = expiresAt, EndsAt = endsAt };
    }

    /// <summary>An application's session lasts for as long as it is used, as its cookie does.</summary>
    internal Task ProlongAsync(StoredSession session, TimeSpan span, CancellationToken ct)
    {
        var now = clock.GetUtcNow();
        return UpdateAsync(session, set => set.SetProperty(s => s.RenewedAt, now).SetProperty(s => s.ExpiresAt, now + span), ct);
    }

    /// <summary>Gives a row to a session that an application began by itself. The caller holds the user's row, and has looked for a cut-off.</summary>
    internal void Adopt(User user, Delegation delegation) =>
        table.Add(delegation.Handle, user.Id, new Proof(Session.ImportedMethod) { Delegation = delegation }, claims: null);

    /// <summary>Gives a row to a JWT cookie of the old system, which makes it revocable.</summary>
    public async Task<StoredSession?> AdoptAsync(PresentedSession cookie, CancellationToken ct)
    {
        var importedAfter = clock.GetUtcNow() - settings.ImportWindow;
        var owner = db.Users.Where(u =>
            u.Id == cookie.ImportedUserId && u.ImportedAt > importedAfter && u.ImportCutOffAt == null && u.BannedAt == null);
        if (!await owner.AnyAsync(ct)) return null;

        var key = cookie.Handle.Key;
        await db.InTransactionAsync(async () =>
        {
            // The empty update locks the user's row, so a cut-off comes either before this check or after the insert.
            if (await owner.ExecuteUpdateAsync(set => set.SetProperty(u => u.Version, u => u.Version), ct) == 0) return;
            if (await db.Sessions.AnyAsync(s => s.Key == key, ct)) return;

            table.Add(cookie.Handle, cookie.ImportedUserId!, new Proof(Session.ImportedMethod), claims: null);
            await db.SaveChangesAsync(ct);
        }, ct);
        return await reader.FindAsync(key, ct);
    }

    /// <summary>An update cannot bring back a row that a sign-out has just removed.</summary>
    private Task UpdateAsync(StoredSession session, Action<UpdateSettersBuilder<Session>> change, CancellationToken ct) =>
        db.InTransactionAsync(() => db.WriteLaterAsync(() => db.Sessions.Where(s => s.Id == session.Id).ExecuteUpdateAsync(change, ct)), ct);
}
