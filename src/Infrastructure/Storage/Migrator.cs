using System.Data.Common;
using System.Reflection;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// Runs EF Core's migration script in one transaction of our own. EF's runner cannot aim migrations at a schema,
/// and on SQLite its lock is a row that outlives a killed process.
/// </summary>
public sealed class Migrator(AuthDbContext db, DatabaseAddress address)
{
    public const string HistoryTable = HistoryRepository.DefaultTableName;

    /// <summary>A server that began inside an application keeps its history here, and leaves EF Core's usual table to that application.</summary>
    internal const string OwnHistoryTable = "auth_migrations";

    /// <summary>The migrations that the database lacks. Those of a module are written <c>module/migration</c>.</summary>
    /// <exception cref="SetupException">The database has one that we do not know.</exception>
    public async Task<IReadOnlyList<string>> PendingAsync(CancellationToken ct) => NamesIn(await PlanAsync(ct));

    /// <summary>Returns the migrations that this call applied.</summary>
    public async Task<IReadOnlyList<string>> MigrateAsync(CancellationToken ct)
    {
        if (!address.IsPostgres) CreateSqliteFile();
        var plan = await PlanAsync(ct);

        // At every start, since a backup that SQLite wrote comes back without it.
        if (!address.IsPostgres) await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL", ct);
        if (plan.Count == 0) return [];

        await db.Database.OpenConnectionAsync(ct);
        db.Database.SetCommandTimeout(TimeSpan.FromMinutes(30));
        try
        {
            // SQLite alters a table by copying and dropping it, and the drop must not cascade.
            if (!address.IsPostgres) await ExecuteAsync("PRAGMA foreign_keys = OFF", ct);
            await db.InTransactionAsync(async () =>
            {
                await db.LockForSetupAsync(ct);
                if (address.Schema is not null) await ExecuteAsync($"SET LOCAL search_path TO \"{address.Schema}\"", ct);
                foreach (var step in plan = await PlanAsync(ct)) await ApplyAsync(step, ct);
            }, ct);
            if (!address.IsPostgres) await ExecuteAsync("PRAGMA foreign_keys = ON", ct);
            return NamesIn(plan);
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }

    /// <summary>The modules that have tables in the database, and are not in this program.</summary>
    internal async Task<IEnumerable<string>> AbsentModulesAsync(CancellationToken ct) => (await TablesAsync(ct))
        .Where(table => table.StartsWith(ModuleMigrations.HistoryPrefix, StringComparison.Ordinal))
        .Select(table => table[ModuleMigrations.HistoryPrefix.Length..])
        .Except(db.Layout.Modules.Select(tables => tables.Name));

    private static List<string> NamesIn(List<Step> plan) =>
        [.. plan.SelectMany(step => step.Pending.Select(name => step.Module is null ? name : $"{step.Module.Name}/{name}"))];

    /// <summary>What <c>GetMigrations</c> gives, without the services that EF Core would first build for each module's context.</summary>
    private static List<string> MigrationsOf(Type context) =>
    [
        .. context.Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Migration)) && type.GetCustomAttribute<DbContextAttribute>()?.ContextType == context)
            .Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id).OfType<string>().Order(),
    ];

    /// <summary>The core's first, since a module's tables refer to its users.</summary>
    private async Task<List<Step>> PlanAsync(CancellationToken ct)
    {
        var tables = await TablesAsync(ct);
        var hasOwnHistory = tables.Contains(OwnHistoryTable) || (db.Layout.IsGuest && !tables.Contains("auth_users"));

        List<Step> plan = [await StepAsync(null, db, hasOwnHistory ? OwnHistoryTable : HistoryTable)];
        foreach (var module in db.Layout.Modules)
        {
            await using var migrations = ModuleMigrations.For(module, address);
            plan.Add(await StepAsync(module, migrations, migrations.HistoryTable));
        }

        return plan.FindAll(step => step.Pending.Count > 0);

        async Task<Step> StepAsync(IModuleTables? module, DbContext source, string history)
        {
            var (known, applied) = (MigrationsOf(source.GetType()), tables.Contains(history) ? await AppliedAsync(history, ct) : []);
            if (applied.Except(known).FirstOrDefault() is not { } unknown) return new Step(module, history, applied.Max(StringComparer.Ordinal), [.. known.Except(applied)]);

            throw new SetupException(module is null
                ? $"DATABASE_URL names a database from a newer version or another application: it has the migration {unknown}. "
                    + "Nothing was changed. Upgrade this server, or choose another database or schema."
                : $"The database has the migration {unknown} of the module {module.Name}, which this program lacks. Nothing was changed. Upgrade the module.");
        }
    }

    private Task ApplyAsync(Step step, CancellationToken ct) => step.Module is { } module ? ApplyModuleAsync(module, step, ct) : ApplyCoreAsync(step, ct);

    private async Task ApplyCoreAsync(Step step, CancellationToken ct)
    {
        var script = step.ScriptOf(db);
        if (step.History != HistoryTable) script = script.Replace(HistoryTable, step.History).Replace("pk___ef_migrations_history", $"pk_{step.History}");

        await ExecuteAsync(script, ct);
        if (step.Pending.Exists(name => name.EndsWith(Backfill.Migration, StringComparison.Ordinal))) await Backfill.RunAsync(db, ct);
    }

    private async Task ApplyModuleAsync(IModuleTables module, Step step, CancellationToken ct)
    {
        // A script runs from one migration to the last, so it would pass over an older one that a merge has brought.
        if (string.CompareOrdinal(step.Pending[0], step.Last) < 0)
        {
            throw new SetupException($"The module {module.Name} has the migration {step.Pending[0]}, which is older than one that has run. Delete it, and add it again with dotnet ef migrations add.");
        }

        await using var migrations = ModuleMigrations.For(module, address);
        try
        {
            await ExecuteAsync(step.ScriptOf(migrations), ct);
        }
        catch (DbException failed)
        {
            throw new SetupException($"A migration of the module {module.Name} failed, and nothing was changed: {DatabaseFaults.Describe(failed)}");
        }
    }

    /// <summary>A query of the catalogue sees a table that was made while we waited for the lock; a cached look-up by name may not.</summary>
    private async Task<List<string>> TablesAsync(CancellationToken ct)
    {
        if (!address.IsPostgres && !File.Exists(db.Database.GetDbConnection().DataSource)) return [];

        const string OnPostgres = "SELECT tablename::text FROM pg_tables WHERE schemaname = coalesce(nullif($1, ''), current_schema())";
        return address.IsPostgres
            ? await db.ReadAsync(OnPostgres, [address.Schema ?? ""], row => row.GetString(0), ct)
            : await db.ReadAsync("SELECT name FROM sqlite_master WHERE type = 'table'", [], row => row.GetString(0), ct);
    }

    /// <summary>By position, because another application's history table may spell the column differently.</summary>
    private Task<List<string>> AppliedAsync(string history, CancellationToken ct) =>
        db.ReadAsync($"SELECT * FROM {db.Qualify(history)}", [], row => row.GetString(0), ct);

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
        await using var command = db.CreateCommand(sql);
        await command.ExecuteNonQueryAsync(ct);
    }

    /// <param name="Module">Null for the core.</param>
    /// <param name="Last">The newest migration that has run.</param>
    private sealed record Step(IModuleTables? Module, string History, string? Last, List<string> Pending)
    {
        public string ScriptOf(DbContext source) => source.GetService<IMigrator>().GenerateScript(Last, null, MigrationsSqlGenerationOptions.NoTransactions);
    }
}
