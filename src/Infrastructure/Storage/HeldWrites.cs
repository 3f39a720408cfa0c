using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// The writes of one transaction on PostgreSQL that have not been sent yet. They go, in their order, before the next statement
/// whose answer somebody waits for, or else with the COMMIT. So a transaction that only writes is one round trip.
/// </summary>
internal sealed class HeldWrites(DbContext db, NpgsqlDataSource source)
{
    private static readonly SqlStatement SignOfLife = new("SELECT 1", []);

    private readonly List<SqlStatement> _statements = [];
    private bool _isHoldingCommands;
    private bool _hasRun;

    /// <summary>Holds the tracked changes and says how many rows they are. Null if EF Core must write them itself.</summary>
    public int? TryHoldChanges()
    {
        if (RowStatements.TakeFrom(db) is not { } rows) return null;

        _statements.AddRange(rows);
        return rows.Count;
    }

    /// <summary>Holds the <c>ExecuteUpdate</c> or <c>ExecuteDelete</c> that the work runs.</summary>
    public async Task HoldAsync(Func<Task> work)
    {
        _isHoldingCommands = true;
        try
        {
            await work();
        }
        finally
        {
            _isHoldingCommands = false;
        }
    }

    /// <summary>Offers a command that EF Core is about to send.</summary>
    public bool TryHold(DbCommand command)
    {
        if (_isHoldingCommands) _statements.Add(new(command.CommandText, [.. command.Parameters.Cast<NpgsqlParameter>().Select(parameter => parameter.Clone())]));
        return _isHoldingCommands;
    }

    public Task SendAsync(CancellationToken ct)
    {
        _hasRun = true;
        return _statements.Count == 0 ? Task.CompletedTask : SendAsync(Take(), read: null, ct);
    }

    /// <summary>Repeats the transaction on a new connection only if it is certain that none of it ran on the lost one.</summary>
    public async Task CommitAsync()
    {
        var statements = Take();
        try
        {
            await SendAsync([SignOfLife, .. statements, SqlBatch.Commit], read: _ => _hasRun = true, CancellationToken.None);
        }
        catch (Exception exception) when (DatabaseFaults.IsLostConnection(exception))
        {
            source.Clear();
            if (_hasRun || !DatabaseFaults.IsFarewell(exception)) throw;

            await SqlBatch.CommitAsync(source, statements, read: null, CancellationToken.None);
        }
    }

    private SqlStatement[] Take()
    {
        SqlStatement[] taken = [.. _statements];
        _statements.Clear();
        return taken;
    }

    private async Task SendAsync(SqlStatement[] statements, Action<NpgsqlDataReader>? read, CancellationToken ct)
    {
        await using var batch = ((NpgsqlConnection)db.Database.GetDbConnection()).CreateBatch();
        batch.Timeout = db.Database.GetCommandTimeout() ?? batch.Timeout;
        await SqlBatch.SendAsync(batch, statements, read, ct);
    }
}
