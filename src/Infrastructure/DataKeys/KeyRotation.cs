using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Infrastructure.Secrets;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.DataKeys;

/// <summary>Earlier keys are never removed, so whatever has not been encrypted anew still opens, wherever this is stopped.</summary>
internal sealed class KeyRotation(IAuthDbContext db, KeyRing keys, AuditLog audit, IEnumerable<ISealedColumn> columns, IServiceScopeFactory scopes)
{
    /// <summary>By then every running server encrypts under the new key too.</summary>
    public static readonly TimeSpan Spread = KeyWatcher.Interval * 1.5;

    public async Task AddKeyAsync(CancellationToken ct)
    {
        await keys.AddKeyAsync(db, ct);
        audit.Record("data_key_rotated", userId: null, detail: null);
        await db.SaveChangesAsync(ct);
        await keys.RefreshAsync(db, ct);
    }

    public async Task<(long Resealed, long Unreadable)> ResealAsync(CancellationToken ct)
    {
        var (resealed, unreadable) = (0L, 0L);
        foreach (var column in columns)
        {
            var done = await column.ResealAsync(scopes, keys, ct);
            (resealed, unreadable) = (resealed + done.Resealed, unreadable + done.Unreadable);
        }

        return (resealed, unreadable);
    }
}
