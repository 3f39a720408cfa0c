using Auth.Application.Throttling;
using Auth.Domain.Audit;
using Auth.Domain.Throttling;
using Auth.Infrastructure.Storage;
using Npgsql;

namespace Auth.Infrastructure.Throttling;

/// <summary>
/// Takes each step in one round trip. No counter is then locked while a packet travels, which matters when all users
/// arrive from one IP address.
/// </summary>
internal sealed class PostgresThrottleStore(NpgsqlDataSource source, DatabaseAddress address, ThrottleStore general) : IThrottleStore, ILimitedAudit
{
    private readonly CounterSql _sql = new(address.Schema);

    public Task<T> ChangeAsync<T>(IReadOnlyList<string> keys, Func<IReadOnlyList<ThrottleCounter>, T> change, CancellationToken ct) =>
        general.ChangeAsync(keys, change, ct);

    public async Task<Verdict> TakeAsync(CounterStep step, CancellationToken ct)
    {
        var locked = await SendAsync(step, _sql.ChangesOf(step), isSafeTwice: step is not SettleGuess, ct);
        return step.Judge(Array.ConvertAll(step.Keys, key => locked[key]));
    }

    public Task AddAsync(AuditEntry entry, CountUse use) => SendAsync(use, [_sql.CountAndAudit(use, entry)], isSafeTwice: false, CancellationToken.None);

    /// <summary>Returns the counters as they were before the changes.</summary>
    /// <param name="isSafeTwice">Counting an attempt twice errs towards the limit. Settling a guess twice would free the place of another.</param>
    private async Task<Dictionary<string, ThrottleCounter>> SendAsync(CounterStep step, IEnumerable<SqlStatement> changes, bool isSafeTwice, CancellationToken ct)
    {
        SqlStatement[] statements = [_sql.LockAndAge(step), .. changes];
        Dictionary<string, ThrottleCounter> locked = [];
        void Keep(NpgsqlDataReader row) => locked[row.GetString(0)] =
            ThrottleCounter.Stored(row.GetString(0), row.GetInt32(1), row.GetInt32(2), row.GetFieldValue<DateTimeOffset?>(3));

        try
        {
            await SqlBatch.CommitAsync(source, statements, Keep, ct);
        }
        catch (Exception exception) when (DatabaseFaults.IsLostConnection(exception))
        {
            source.Clear();
            var mayHaveRun = locked.Count > 0 || !DatabaseFaults.IsFarewell(exception);
            if (mayHaveRun && !isSafeTwice) throw;

            await SqlBatch.CommitAsync(source, statements, Keep, ct);
        }
        catch (PostgresException exception) when (exception.SqlState == PostgresErrorCodes.DeadlockDetected)
        {
            // The sweeper takes expired counters in an order of its own.
            await SqlBatch.CommitAsync(source, statements, Keep, ct);
        }

        return locked;
    }
}
