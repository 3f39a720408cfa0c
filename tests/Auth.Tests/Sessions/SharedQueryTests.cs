using System.Data.Common;
using System.Threading.Channels;
using Auth.Application.Sessions;
using Auth.Infrastructure.Sessions;
using Npgsql;

namespace Auth.Tests.Sessions;

/// <summary>The reader's own rules, over a query that answers only when a test lets it.</summary>
public sealed class SharedQueryTests : IDisposable
{
    private readonly HeldQuery _query = new();
    private readonly SharedSessionReader _reader;

    public SharedQueryTests() => _reader = new SharedSessionReader(_query);

    [Fact]
    public async Task A_check_never_joins_a_query_that_has_started_and_each_gets_its_own_answer()
    {
        var early = _reader.FindAsync("a", default);
        var first = await _query.NextAsync();
        var late = new[] { _reader.FindAsync("a", default), _reader.FindAsync("b", new CancellationToken(canceled: true)), _reader.FindAsync("c", default) };

        first.Answer("a");
        var second = await _query.NextAsync();
        second.Answer("b", "c");

        (await early)!.Id.Should().Be("a");
        second.Keys.Should().Equal("a", "b", "c");
        (await Task.WhenAll(late)).Select(session => session?.Id).Should().Equal(null, "b", "c");
    }

    [Fact]
    public async Task A_failed_query_fails_only_its_own_checks_unless_the_database_hangs()
    {
        var failed = _reader.FindAsync("a", default);
        var first = await _query.NextAsync();
        var hung = _reader.FindAsync("b", default);
        first.SetException(new InvalidOperationException());
        var second = await _query.NextAsync();
        var queued = _reader.FindAsync("c", default);

        second.SetException(new NpgsqlException("No answer.", new TimeoutException()));

        await Assert.ThrowsAsync<InvalidOperationException>(() => failed);
        await Assert.ThrowsAsync<NpgsqlException>(() => hung);
        await Assert.ThrowsAsync<NpgsqlException>(() => queued.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public async Task A_query_that_breaks_off_keeps_the_answers_it_gave_and_signs_nobody_out()
    {
        _ = _reader.FindAsync("early", default);
        var first = await _query.NextAsync();
        var (answered, unanswered) = (_reader.FindAsync("a", default), _reader.FindAsync("b", default));
        first.Answer();
        var second = await _query.NextAsync();

        second.SendRows("a");
        second.SetException(new NpgsqlException("The connection was lost."));

        (await answered)!.Id.Should().Be("a");
        await Assert.ThrowsAsync<NpgsqlException>(() => unanswered.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public async Task Past_its_bound_the_queue_refuses_at_once()
    {
        _ = _reader.FindAsync("a", default);
        await _query.NextAsync();
        for (var i = 0; i < 8192; i++) _ = _reader.FindAsync("b", default);

        await Assert.ThrowsAsync<TimeoutException>(() => _reader.FindAsync("c", default));
    }

    public void Dispose() => _reader.Dispose();

    private sealed class Batch(SessionCheck[] checks) : TaskCompletionSource
    {
        public IEnumerable<string> Keys => checks.Select(check => check.Key);

        public void SendRows(params string[] live)
        {
            foreach (var check in checks.Where(check => live.Contains(check.Key)))
            {
                check.SetResult(new StoredSession(check.Key, "credentials", true, default, default, default, null, null, null!));
            }
        }

        public void Answer(params string[] live)
        {
            SendRows(live);
            SetResult();
        }
    }

    private sealed class HeldQuery() : SessionQuery(new([]))
    {
        private readonly Channel<Batch> _started = Channel.CreateUnbounded<Batch>();

        public Task<Batch> NextAsync() => _started.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));

        public override Task AnswerAsync(IReadOnlyList<SessionCheck> checks)
        {
            var batch = new Batch([.. checks]);
            _started.Writer.TryWrite(batch);
            return batch.Task;
        }

        protected override DateTimeOffset Time(DbDataReader row, int column) => throw new NotSupportedException();

        protected override string[] List(DbDataReader row, int column) => throw new NotSupportedException();
    }
}
