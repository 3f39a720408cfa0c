using System.Data.Common;
using Auth.Application.Settings;
using Auth.Infrastructure.Secrets;

namespace Auth.Infrastructure.Storage;

/// <summary>What must happen before the first command: the schema is current and the keys are open.</summary>
public sealed class DatabaseSetup(AuthDbContext db, Migrator migrator, KeyRing keys, DatabaseAddress address, DatabaseSettings settings)
{
    public Task RunAsync(CancellationToken ct) => ExplainFailureAsync(async () =>
    {
        if (!settings.MigrateAtStart && await migrator.PendingAsync(ct) is { Count: > 0 } pending)
        {
            throw new SetupException(
                $"Auth__Database__MigrateAtStart is false and the database is behind this version: it lacks {string.Join(", ", pending)}. Run: auth-server migrate");
        }

        var applied = await migrator.MigrateAsync(ct);
        await OpenKeysAsync(db, keys, ct);
        return applied;
    });

    /// <summary>Migrates whatever the setting says, and returns the migrations that it applied.</summary>
    public Task<IReadOnlyList<string>> MigrateAsync(CancellationToken ct) => ExplainFailureAsync(() => migrator.MigrateAsync(ct));

    internal static Task OpenKeysAsync(AuthDbContext db, KeyRing keys, CancellationToken ct) => db.InTransactionAsync(async () =>
    {
        await db.LockForSetupAsync(ct);
        await keys.OpenAsync(db, ct);
    }, ct);

    private async Task<T> ExplainFailureAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (Exception exception) when (exception is DbException || DatabaseFaults.IsOutage(exception))
        {
            throw DatabaseFaults.Unusable(address, exception);
        }
    }
}
