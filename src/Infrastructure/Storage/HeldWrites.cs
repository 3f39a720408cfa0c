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
    private readonly List<SqlStatement> _statements = [];
    private bool _isHoldingCommands;
    private bool _hasSent;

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
        _hasSent = true;
        return _statements.Count == 0 ? Task.CompletedTask : SendAsync(Take(), ct);
    }

    public async Task CommitAsync()
    {
        var statements = Take();
        try
        {
            await SendAsync(statements.Append(SqlBatch.Commit), CancellationToken.None);
        }
        catch (Exception lost) when (!_hasSent && DatabaseFaults.IsLostConnection(lost))
        {
            if (!await TryAgainAsync(statements)) throw;
        }
    }

    /// <summary>
    /// Nearly always the connection was closed while it lay idle. If the transaction did commit, its rows are now in the way,
    /// and that must not pass for a lost race, after which the command would run again.
    /// </summary>
    private async Task<bool> TryAgainAsync(SqlStatement[] statements)
    {
        source.Clear();
        try
        {
            await SqlBatch.CommitAsync(source, statements, read: null, CancellationToken.None);
            return true;
        }
        catch (Exception exception) when (DatabaseFaults.IsConflict(exception))
        {
            return false;
        }
    }

    private SqlStatement[] Take()
    {
        SqlStatement[] taken = [.. _statements];
        _statements.Clear();
        return taken;
    }

    private async Task SendAsync(IEnumerable<SqlStatement> statements, CancellationToken ct)
    {
        await using var batch = ((NpgsqlConnection)db.Database.GetDbConnection()).CreateBatch();
        batch.Timeout = db.Database.GetCommandTimeout() ?? batch.Timeout;
        await SqlBatch.SendAsync(batch, statements, read: null, ct);
    }
}
