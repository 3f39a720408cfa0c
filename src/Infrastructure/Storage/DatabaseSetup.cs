using System.Data.Common;
using Auth.Application.Settings;
using Auth.Infrastructure.Secrets;

namespace Auth.Infrastructure.Storage;

/// <summary>What must happen before the first command: the schema is current and the keys are open.</summary>
public sealed class DatabaseSetup(AuthDbContext db, Migrator migrator, KeyRing keys, DatabaseAddress address, DatabaseSettings settings)
{
    public Task RunAsync(CancellationToken ct) => ExplainFailureAsync(async () =>
    {
        if (!settings.MigrateAtStart && (await migrator.PendingAsync(ct)).Count > 0)
        {
            throw new SetupException("Auth__Database__MigrateAtStart is false and the database is behind this version. Run: auth-server migrate");
        }

        var applied = await migrator.MigrateAsync(ct);
        await keys.LoadAsync(db, ct);
        return applied;
    });

    /// <summary>Migrates whatever the setting says, and returns the migrations that it applied.</summary>
    public Task<IReadOnlyList<string>> MigrateAsync(CancellationToken ct) => ExplainFailureAsync(() => migrator.MigrateAsync(ct));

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
