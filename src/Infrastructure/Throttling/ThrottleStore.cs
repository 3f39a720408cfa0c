using Auth.Application.Throttling;
using Auth.Domain.Audit;
using Auth.Domain.Throttling;
using Auth.Infrastructure.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Throttling;

/// <summary>Reads counters under their locks, changes them in memory and writes them back.</summary>
internal sealed class ThrottleStore(IServiceScopeFactory scopes) : IThrottleStore, ILimitedAudit
{
    public Task<T> ChangeAsync<T>(IReadOnlyList<string> keys, Func<IReadOnlyList<ThrottleCounter>, T> change, CancellationToken ct) =>
        ChangeAsync(keys, (counters, _) => change(counters), ct);

    public Task AddAsync(AuditEntry entry, CountUse use) =>
        ChangeAsync(use.Keys, (counters, db) => use.ApplyTo(counters).Allows ? db.Audit.Add(entry) : null, CancellationToken.None);

    private async Task<T> ChangeAsync<T>(IReadOnlyList<string> keys, Func<IReadOnlyList<ThrottleCounter>, AuthDbContext, T> change, CancellationToken ct)
    {
        // A context of its own: counting a failure must not save what the failed command had changed.
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AuthDbContext>();

        T result = default!;
        await db.InTransactionAsync(async () =>
        {
            // Taking keys in order rules out deadlock.
            Dictionary<string, ThrottleCounter> counters = [];
            foreach (var key in keys.Order(StringComparer.Ordinal)) counters[key] = await db.LockThrottleAsync(key, ct);
            result = change([.. keys.Select(key => counters[key])], db);
            await db.SaveChangesAsync(ct);
        }, ct);
        return result;
    }
}
