using Auth.Application.Sessions;
using Auth.Domain.Sessions;

namespace Auth.Application.Applications;

internal sealed record LiveSession(string Id, string UserId);

internal sealed class LiveSessions(Lazy<SessionUpkeep> upkeep, TimeProvider clock)
{
    /// <summary>Null for a session that has expired. Any other is prolonged if that is due.</summary>
    public async ValueTask<LiveSession?> UseAsync(StoredSession? session, CancellationToken ct)
    {
        var now = clock.GetUtcNow();
        if (session is null || session.ExpiresAt <= now) return null;

        var lifetime = Delegation.LifetimeOf(session.RenewedAt, session.ExpiresAt);
        if (lifetime.IsRenewalDue(session.RenewedAt, now)) await upkeep.Value.ProlongAsync(session, lifetime.Idle, ct);
        return new LiveSession(session.Id, session.User.Id);
    }
}
