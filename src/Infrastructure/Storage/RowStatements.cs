using Auth.Domain.Audit;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Update;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// Writes tracked changes as statements that need no answer, so that a COMMIT can follow them unseen. EF Core finds the changes,
/// orders them and converts their values. But it learns of a lost race from a count of rows, whereas these statements fail.
/// </summary>
internal static class RowStatements
{
    /// <summary>Plain SQL cannot raise an error of its own, so a statement divides by the number of rows that it found.</summary>
    public const string RowNotFound = PostgresErrorCodes.DivisionByZero;

    /// <summary>Marks the changes as saved. Null, with nothing marked, if one is in a module's table, whose mapping may be anything.</summary>
    public static List<SqlStatement>? TakeFrom(DbContext db)
    {
        var changes = db.GetService<IUpdateAdapterFactory>().Create();
        changes.DetectChanges();
        var entries = changes.GetEntriesToSave();
        if (entries.Any(entry => StorageLayout.IsOfModule(entry.EntityType))) return null;

        var batches = db.GetService<ICommandBatchPreparer>().BatchCommands(entries, changes);
        var statements = batches.SelectMany(batch => batch.ModificationCommands).Select(StatementOf).ToList();

        // Their ids are the only values that the database generates for the core, and nothing waits for them.
        foreach (var entry in entries.Where(entry => entry.EntityType.ClrType == typeof(AuditEntry))) entry.EntityState = EntityState.Detached;
        db.ChangeTracker.AcceptAllChanges();
        return statements;
    }

    private static SqlStatement StatementOf(IReadOnlyModificationCommand row)
    {
        using var maker = new NpgsqlCommand();
        List<NpgsqlParameter> parameters = [];
        string Value(IColumnModification column, object? value)
        {
            parameters.Add((NpgsqlParameter)column.TypeMapping!.CreateParameter(maker, name: "", value));
            return $"${parameters.Count}";
        }

        string Assignment(IColumnModification column) => $"{Name(column)} = {Value(column, column.Value)}";
        string Condition(IColumnModification column) =>
            column.OriginalValue is null ? $"{Name(column)} IS NULL" : $"{Name(column)} = {Value(column, column.OriginalValue)}";

        var table = PostgresDbContext.Qualify(row.Schema, row.TableName);
        var written = row.ColumnModifications.Where(column => column.IsWrite).ToList();
        var where = string.Join(" AND ", row.ColumnModifications.Where(column => column.IsCondition).Select(Condition));
        var text = row.EntityState switch
        {
            EntityState.Added => $"INSERT INTO {table} ({List(written.Select(Name))}) VALUES ({List(written.Select(column => Value(column, column.Value)))})",
            EntityState.Modified => MustFindRow($"UPDATE {table} SET {List(written.Select(Assignment))} WHERE {where}"),
            _ => MustFindRow($"DELETE FROM {table} WHERE {where}"),
        };
        return new SqlStatement(text, parameters);
    }

    private static string MustFindRow(string change) =>
        $"WITH found AS ({change} RETURNING 1) SELECT 1 / count(*) AS fails_if_another_request_came_first FROM found";

    private static string Name(IColumnModification column) => $"\"{column.ColumnName}\"";

    private static string List(IEnumerable<string> items) => string.Join(", ", items);
}
