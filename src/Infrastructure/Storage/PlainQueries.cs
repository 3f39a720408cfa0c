using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// SQL on a context's connection, for what runs once at the start, when compiling a query would cost far more than running it.
/// It does not wait for held writes.
/// </summary>
internal static class PlainQueries
{
    /// <param name="values">PostgreSQL's <c>$1</c>, <c>$2</c> and so on.</param>
    public static async Task<List<T>> ReadAsync<T>(this DbContext db, string sql, object[] values, Func<DbDataReader, T> read, CancellationToken ct)
    {
        await db.Database.OpenConnectionAsync(ct);
        try
        {
            await using var command = db.CreateCommand(sql);
            foreach (var value in values) command.Parameters.Add(new NpgsqlParameter { Value = value });

            await using var rows = await command.ExecuteReaderAsync(ct);
            List<T> found = [];
            while (await rows.ReadAsync(ct)) found.Add(read(rows));
            return found;
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }
    }

    public static DbCommand CreateCommand(this DbContext db, string sql)
    {
        var command = db.Database.GetDbConnection().CreateCommand();
        (command.CommandText, command.Transaction) = (sql, db.Database.CurrentTransaction?.GetDbTransaction());
        command.CommandTimeout = db.Database.GetCommandTimeout() ?? command.CommandTimeout;
        return command;
    }
}
