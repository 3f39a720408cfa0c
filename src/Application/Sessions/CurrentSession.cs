using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Sessions;

/// <summary>The caller's live session, looked up at most once in a request.</summary>
public sealed class CurrentSession(
    ICaller caller, ISessionReader reader, Lazy<SessionUpkeep> upkeep, Lazy<IAuthDbContext> db, SessionSettings settings, TimeProvider clock)
{
    private bool _hasLooked;

    public StoredSession? Found { get; private set; }

    /// <summary>Which of the caller's tokens or cookies led to the session.</summary>
    public PresentedSession? Source { get; private set; }

    /// <summary>For handlers that run after authorization has found a session.</summary>
    public StoredSession Required => Found ?? throw new InvalidOperationException("This command needs a signed-in user, so it cannot be anonymous.");

    public bool WasRenewed { get; private set; }

    public string UserId => Required.User.Id;

    public bool IsRecent => Required.Method != Session.ImportedMethod && clock.GetUtcNow() - Required.CreatedAt <= settings.RecentAge;

    internal PresentedRows Rows => field ??= new PresentedRows(db.Value, caller);

    public ValueTask<StoredSession?> FindAsync(CancellationToken ct) => FindAsync(reader, mayRenew: true, ct);

    /// <summary>The signed-in user, ready to be changed. It is read with the session's row, which a reset or a ban may just have removed.</summary>
    public async Task<User> UserAsync(CancellationToken ct)
    {
        var (sessionId, userId) = (Required.Id, UserId);
        return await db.Value.Users.SingleOrDefaultAsync(u => u.Id == userId && db.Value.Sessions.Any(s => s.Id == sessionId), ct)
            ?? throw new ConflictException();
    }

    /// <summary>For a command that ends the session, and takes its <see cref="Rows"/> next.</summary>
    internal ValueTask<StoredSession?> FindToEndAsync(CancellationToken ct) => FindAsync(Rows, mayRenew: false, ct);

    /// <summary>
    /// A session that an application started counts on the pages that it relays, and for a user with a login, after a full move.
    /// It never counts for an administrator, since the application's key can start one for anybody.
    /// </summary>
    private static async Task<StoredSession?> FindDelegatedAsync(ISessionReader rows, PresentedSession presented, CancellationToken ct) =>
        await rows.FindAsync(presented.Handle.DelegatedKey, ct) is { User: var user } session
        && !user.Roles.Contains(Roles.Admin)
        && (presented.IsRelayed || (user.Email ?? user.Username) is not null)
            ? session
            : null;

    private async ValueTask<StoredSession?> FindAsync(ISessionReader rows, bool mayRenew, CancellationToken ct)
    {
        if (_hasLooked) return Found;

        foreach (var presented in caller.Sessions)
        {
            var session = presented.IsRelayed ? null : await rows.FindAsync(presented.Handle.Key, ct);
            session ??= presented.ImportedUserId is null ? await FindDelegatedAsync(rows, presented, ct) : await upkeep.Value.AdoptAsync(presented, ct);

            var now = clock.GetUtcNow();
            if (session is null || session.ExpiresAt <= now) continue;

            var isDue = session.EndsAt is null || settings.Lifetime(session.Remember).IsRenewalDue(session.RenewedAt, now);
            WasRenewed = isDue && mayRenew && !presented.IsRelayed;
            (Found, Source) = (WasRenewed ? await upkeep.Value.RenewAsync(session, ct) : session, presented);
            break;
        }

        _hasLooked = true;
        return Found;
    }
}
