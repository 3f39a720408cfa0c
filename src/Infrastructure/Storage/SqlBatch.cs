using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>Sends statements in one round trip. The driver puts a transaction's BEGIN before them, and PostgreSQL skips all that follow an error.</summary>
internal static class SqlBatch
{
    public static readonly SqlStatement Commit = new("COMMIT", []);

    /// <summary>Runs the statements as one transaction on a pooled connection.</summary>
    /// <param name="read">Is given each row that the first statement returns.</param>
    public static async Task CommitAsync(NpgsqlDataSource source, IEnumerable<SqlStatement> statements, Action<NpgsqlDataReader>? read, CancellationToken ct)
    {
        await using var connection = await source.OpenConnectionAsync(ct);
        await using var transaction = await connection.BeginTransactionAsync(ct);
        await using var batch = connection.CreateBatch();
        await SendAsync(batch, statements.Append(Commit), read, CancellationToken.None);
    }

    /// <exception cref="DbUpdateConcurrencyException">A statement from <see cref="RowStatements"/> did not find its row.</exception>
    public static async Task SendAsync(NpgsqlBatch batch, IEnumerable<SqlStatement> statements, Action<NpgsqlDataReader>? read, CancellationToken ct)
    {
        foreach (var statement in statements) batch.BatchCommands.Add(statement.ToCommand());
        try
        {
            await using var rows = await batch.ExecuteReaderAsync(ct);
            while (read is not null && await rows.ReadAsync(ct)) read(rows);
            while (await rows.NextResultAsync(ct)) continue;
        }
        catch (PostgresException exception) when (exception.SqlState == RowStatements.RowNotFound)
        {
            throw new DbUpdateConcurrencyException("Another request changed or removed a row.", exception);
        }
    }
}
