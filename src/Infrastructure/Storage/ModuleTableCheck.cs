using Auth.Application.Settings;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Storage;

/// <summary>Finds the mistakes in modules' tables that would otherwise show at the first request, or in an export.</summary>
internal static class ModuleTableCheck
{
    /// <exception cref="SetupException">Its one line names the module.</exception>
    public static void Run(IEnumerable<IModuleTables> modules, DatabaseAddress address)
    {
        Dictionary<string, string> owners = new(StringComparer.OrdinalIgnoreCase);
        foreach (var tables in modules)
        {
            using var migrations = ModuleMigrations.For(tables, address);
            if (FaultIn(migrations, owners) is { } fault) throw new SetupException($"The module {tables.Name} {fault}");
        }
    }

    /// <param name="owners">The module of each table that has been seen so far.</param>
    private static string? FaultIn(ModuleMigrations migrations, Dictionary<string, string> owners)
    {
        if (!owners.TryAdd(migrations.HistoryTable, migrations.Tables.Name)) return "has the same name as another. Rename one of them.";

        try
        {
            var entities = migrations.Model.GetEntityTypes().Where(entity => entity.ClrType != typeof(User)).ToList();
            if (entities.Find(entity => AuthModel.Has(entity.ClrType, entity.GetTableName())) is { } borrowed)
            {
                return $"maps {borrowed.ClrType.Name} to {borrowed.GetTableName()}, but that class or that table is the server's own.";
            }

            if (migrations.Model.FindEntityType(typeof(User)) is { } users && (users.GetProperties().Count() > 1 || users.GetDeclaredQueryFilters().Count > 0))
            {
                return "changes User, which is the server's own. Keep what it adds in a table of the module.";
            }

            if (entities.Find(entity => entity.FindProperty("UserId") is { } owner && owner.ClrType != typeof(string)) is { } untied)
            {
                return $"has a UserId in {untied.GetTableName()} that is not a string, as users' ids are.";
            }

            if (entities.Find(entity => entity.FindPrimaryKey() is null) is { } keyless) return $"has a table without a key, {keyless.GetTableName()}.";
            foreach (var table in entities.Select(entity => entity.GetTableName()).OfType<string>().Distinct())
            {
                if (!owners.TryAdd(table, migrations.Tables.Name)) return $"has the table {table}, and so has the module {owners[table]}. Rename one of them.";
            }

            return migrations.Database.HasPendingModelChanges()
                ? $"has changes to its tables that no migration holds. Run: dotnet ef migrations add NAME --context {migrations.GetType().Name}"
                : null;
        }
        catch (InvalidOperationException invalid)
        {
            return $"has tables that EF Core refuses: {invalid.Message.ReplaceLineEndings(" ")}";
        }
    }
}
