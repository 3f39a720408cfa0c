using Auth.Domain.Sessions;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Sessions;

/// <summary>A session in a list of devices.</summary>
/// <param name="LastUsedAt">For any other than the current session, its last renewal: a check that renews nothing writes nothing.</param>
public sealed record SessionSummary(
    string Id, bool Current, string Device, string? Address, string Method, DateTimeOffset CreatedAt, DateTimeOffset LastUsedAt, DateTimeOffset Expires)
{
    private const int MaxListed = 200;

    internal static async Task<List<SessionSummary>> ListAsync(
        IQueryable<Session> rows, string userId, string? currentId, DateTimeOffset now, CancellationToken ct)
    {
        var sessions = await rows.AsNoTracking()
            .Where(s => s.UserId == userId && s.ExpiresAt > now)
            .OrderByDescending(s => s.Id == currentId).ThenByDescending(s => s.RenewedAt)
            .Take(MaxListed)
            .ToListAsync(ct);
        return sessions.ConvertAll(s => new SessionSummary(
            s.Id, s.Id == currentId, DeviceName.Of(s.UserAgent), s.Address, s.Method, s.CreatedAt, s.Id == currentId ? now : s.RenewedAt, s.ExpiresAt));
    }
}
