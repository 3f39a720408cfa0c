using System.Threading.Channels;
using Auth.Application.Sessions;
using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Sessions;

/// <summary>
/// Checks that wait together share one query. Nothing is cached: a check joins only a query that has not started yet,
/// so it sees every sign-out that committed before it arrived. With a distant database, it starts a spare query
/// rather than wait for the one that is under way.
/// </summary>
internal sealed class SharedSessionReader : ISessionReader, IDisposable
{
    private const int MaxWaiting = 8192;
    private const int MaxBatch = 512;

    private readonly Channel<SessionCheck> _waiting = Channel.CreateBounded<SessionCheck>(MaxWaiting);
    private readonly SessionQuery _query;
    private volatile bool _isQuerying;
    private int _sparesInUse;

    public SharedSessionReader(SessionQuery query)
    {
        _query = query;
        RunApart(ServeAsync);
    }

    /// <summary>A cancelled request still waits for its answer: the query belongs to the others too, and has its own time limit.</summary>
    public Task<StoredSession?> FindAsync(string key, CancellationToken ct)
    {
        var check = new SessionCheck(key);
        if (!_waiting.Writer.TryWrite(check)) throw new TimeoutException("Too many session checks are waiting for the database.");
        if (_isQuerying && TryTakeSpare()) RunApart(HelpAsync);
        return check.Task;
    }

    public void Dispose() => _waiting.Writer.TryComplete();

    /// <summary>A loop outlives the request that happens to start it, and must not keep that request's context.</summary>
    private static void RunApart(Func<Task> loop)
    {
        using (ExecutionContext.SuppressFlow()) _ = Task.Run(loop);
    }

    private async Task ServeAsync()
    {
        List<SessionCheck> batch = [];
        while (await _waiting.Reader.WaitToReadAsync())
        {
            _isQuerying = true;
            try
            {
                await AnswerWaitingAsync(_query, batch);
            }
            catch (Exception exception)
            {
                // Behind a database that hangs, each further batch would wait out a time limit of its own.
                while (exception.InnerException is TimeoutException && _waiting.Reader.TryRead(out var check)) batch.Add(check);
                foreach (var check in batch) check.TrySetException(exception);
                batch.Clear();
            }

            _isQuerying = false;
        }
    }

    /// <summary>Takes checks only once it has a connection, so that none waits for the pool.</summary>
    private async Task HelpAsync()
    {
        List<SessionCheck> batch = [];
        try
        {
            await using var spare = await _query.BorrowAsync();
            while (_waiting.Reader.Count > 0) await AnswerWaitingAsync(spare, batch);
        }
        catch (Exception exception)
        {
            // A pooled connection may have been closed while it lay idle. Its checks then wait for another query.
            foreach (var check in batch.Where(check => !check.Task.IsCompleted))
            {
                if (!DatabaseFaults.IsLostConnection(exception) || !_waiting.Writer.TryWrite(check)) check.TrySetException(exception);
            }
        }
        finally
        {
            Interlocked.Decrement(ref _sparesInUse);
        }
    }

    /// <param name="batch">Is left with the checks if the query fails.</param>
    private async Task AnswerWaitingAsync(SessionQuery query, List<SessionCheck> batch)
    {
        while (batch.Count < MaxBatch && _waiting.Reader.TryRead(out var check)) batch.Add(check);
        if (batch.Count > 0) await query.AnswerAsync(batch);
        foreach (var check in batch) check.TrySetResult(null);
        batch.Clear();
    }

    private bool TryTakeSpare()
    {
        var inUse = Volatile.Read(ref _sparesInUse);
        return inUse < _query.Spares && Interlocked.CompareExchange(ref _sparesInUse, inUse + 1, inUse) == inUse;
    }
}
