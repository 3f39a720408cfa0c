using System.Data.Common;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// Runs EF Core's migration script in one transaction of our own. EF's runner cannot aim migrations at a schema,
/// and on SQLite its lock is a row that outlives a killed process.
/// </summary>
public sealed class Migrator(AuthDbContext db, DatabaseAddress address)
{
    public const string HistoryTable = HistoryRepository.DefaultTableName;

    /// <summary>The migrations that the database lacks.</summary>
    /// <exception cref="SetupException">The database has one that we do not know.</exception>
    public async Task<IReadOnlyList<string>> PendingAsync(CancellationToken ct)
    {
        var (known, applied) = (db.Database.GetMigrations().ToList(), await AppliedAsync(ct));
        return applied.Except(known).FirstOrDefault() is { } unknown
            ? throw new SetupException($"DATABASE_URL names a database from a newer version or another application: it has the migration {unknown}. "
                + "Nothing was changed. Upgrade this server, or choose another database or schema.")
            : [.. known.Except(applied)];
    }

    /// <summary>Returns the migrations that this call applied.</summary>
    public async Task<IReadOnlyList<string>> MigrateAsync(CancellationToken ct)
    {
        if (!address.IsPostgres) CreateSqliteFile();
        var pending = await PendingAsync(ct);

        // At every start, since a backup that SQLite wrote comes back without it.
        if (!address.IsPostgres) await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", ct);
        if (pending.Count == 0) return pending;

        await db.Database.OpenConnectionAsync(ct);
        db.Database.SetCommandTimeout(TimeSpan.FromMinutes(30));
        try
        {
            // SQLite alters a table by copying and dropping it, and the drop must not cascade.
            if (!address.IsPostgres) await ExecuteAsync("PRAGMA foreign_keys = OFF", ct);
            await db.InTransactionAsync(async () =>
            {
                await db.LockForSetupAsync(ct);
                if ((pending = await PendingAsync(ct)).Count == 0) return;

                var last = db.Database.GetMigrations().Except(pending).LastOrDefault();
                if (address.Schema is not null) await ExecuteAsync($"SET LOCAL search_path TO \"{address.Schema}\"", ct);
                await ExecuteAsync(db.GetService<IMigrator>().GenerateScript(last, null, MigrationsSqlGenerationOptions.NoTransactions), ct);
                if (pending.Any(name => name.EndsWith(Backfill.Migration, StringComparison.Ordinal))) await Backfill.RunAsync(db, ct);
            }, ct);
            if (!address.IsPostgres) await ExecuteAsync("PRAGMA foreign_keys = ON", ct);
            return pending;
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }

    private async Task<List<string>> AppliedAsync(CancellationToken ct)
    {
        var table = db.Qualify(HistoryTable);
        if (!address.IsPostgres && !File.Exists(db.Database.GetDbConnection().DataSource)) return [];

        // A query of the catalogue sees a table that was made while we waited for the lock; a cached look-up by name may not.
        var found = address.IsPostgres
            ? db.Database.SqlQuery<int>(
                $"SELECT 1 AS \"Value\" FROM pg_tables WHERE tablename = {HistoryTable} AND schemaname = coalesce({address.Schema}::text, current_schema())")
            : db.Database.SqlQuery<int>($"SELECT 1 AS \"Value\" FROM sqlite_master WHERE name = {HistoryTable}");
        if (!await found.AnyAsync(ct)) return [];

        await db.Database.OpenConnectionAsync(ct);
        try
        {
            // By position, because another application's history table may spell the column differently.
            await using var command = Command($"SELECT * FROM {table}");
            await using var rows = await command.ExecuteReaderAsync(ct);
            List<string> applied = [];
            while (await rows.ReadAsync(ct)) applied.Add(rows.GetString(0));
            return applied;
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }

    private void CreateSqliteFile()
    {
        var path = db.Database.GetDbConnection().DataSource;
        try
        {
            if (!File.Exists(path)) DataDirectory.OpenPrivate(path, FileMode.OpenOrCreate, FileShare.ReadWrite).Dispose();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new SetupException($"DATABASE_URL must name a file that this user can write. {exception.Message}");
        }
    }

    private async Task ExecuteAsync(string sql, CancellationToken ct)
    {
        await using var command = Command(sql);
        await command.ExecuteNonQueryAsync(ct);
    }

    private DbCommand Command(string sql)
    {
        var command = db.Database.GetDbConnection().CreateCommand();
        (command.CommandText, command.Transaction) = (sql, db.Database.CurrentTransaction?.GetDbTransaction());
        command.CommandTimeout = db.Database.GetCommandTimeout() ?? command.CommandTimeout;
        return command;
    }
}
