using System.Threading.Channels;
using Auth.Application.Sessions;

namespace Auth.Infrastructure.Sessions;

/// <summary>
/// Checks that wait together share one query. Nothing is cached: a check joins only a query that has not started yet,
/// so it sees every sign-out that committed before it arrived.
/// </summary>
internal sealed class SharedSessionReader : ISessionReader, IDisposable
{
    private const int MaxWaiting = 8192;
    private const int MaxBatch = 512;

    private readonly Channel<SessionCheck> _waiting = Channel.CreateBounded<SessionCheck>(new BoundedChannelOptions(MaxWaiting) { SingleReader = true });
    private readonly SessionQuery _query;

    public SharedSessionReader(SessionQuery query)
    {
        _query = query;

        // The loop outlives the request that happens to start it, and must not keep that request's context.
        using (ExecutionContext.SuppressFlow()) _ = Task.Run(ServeAsync);
    }

    /// <summary>A cancelled request still waits for its answer: the query belongs to the others too, and has its own time limit.</summary>
    public Task<StoredSession?> FindAsync(string key, CancellationToken ct)
    {
        var check = new SessionCheck(key);
        return _waiting.Writer.TryWrite(check) ? check.Task : throw new TimeoutException("Too many session checks are waiting for the database.");
    }

    public void Dispose() => _waiting.Writer.TryComplete();

    private async Task ServeAsync()
    {
        List<SessionCheck> batch = [];
        while (await _waiting.Reader.WaitToReadAsync())
        {
            while (batch.Count < MaxBatch && _waiting.Reader.TryRead(out var check)) batch.Add(check);
            try
            {
                await _query.AnswerAsync(batch);
                foreach (var check in batch) check.TrySetResult(null);
            }
            catch (Exception exception)
            {
                // Behind a database that hangs, each further batch would wait out a time limit of its own.
                while (exception.InnerException is TimeoutException && _waiting.Reader.TryRead(out var check)) batch.Add(check);
                foreach (var check in batch) check.TrySetException(exception);
            }

            batch.Clear();
        }
    }
}
