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
    public async Task A_crowd_is_taken_in_halves_and_in_the_order_that_it_came()
    {
        _ = _reader.FindAsync("early", default);
        var batch = await _query.NextAsync();
        var keys = Enumerable.Range(0, 200).Select(n => $"key {n}").ToArray();
        var checks = keys.Select(key => _reader.FindAsync(key, default)).ToArray();
        batch.Answer();

        List<string[]> asked = [];
        while (asked.Sum(each => each.Length) < keys.Length)
        {
            batch = await _query.NextAsync();
            asked.Add(batch.Keys);
            batch.Answer(keys);
        }

        asked.Select(each => each.Length).Should().Equal(100, 50, 32, 18);
        asked.SelectMany(each => each).Should().Equal(keys);
        (await Task.WhenAll(checks)).Select(session => session!.Id).Should().Equal(keys);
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

    private sealed class Batch(string[] keys) : TaskCompletionSource<SessionAnswer[]>
    {
        public string[] Keys => keys;

        public void Answer(params string[] live) =>
            SetResult([.. keys.Select(key => new SessionAnswer(live.Contains(key) ? SessionOf(key) : null))]);

        private static StoredSession SessionOf(string key) => new(key, "credentials", true, default, default, default, null, null, null!);
    }

    private sealed class HeldQuery : SessionQuery
    {
        private readonly Channel<Batch> _started = Channel.CreateUnbounded<Batch>();

        public Task<Batch> NextAsync() => _started.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));

        public override ValueTask<SessionAnswer[]> FindAsync(string[] keys)
        {
            var batch = new Batch(keys);
            _started.Writer.TryWrite(batch);
            return new(batch.Task);
        }

        protected override DateTimeOffset Time(DbDataReader row, int column) => throw new NotSupportedException();

        protected override string[] List(DbDataReader row, int column) => throw new NotSupportedException();
    }
}
