using Auth.Application.Users;
using Auth.Infrastructure.Storage;
using Npgsql;

namespace Auth.Infrastructure.Sessions;

/// <summary>Keeps a connection of its own, so that a flood of sign-ins cannot take the last one from the checks.</summary>
internal sealed class PostgresSessionQuery : NpgsqlSessionQuery, IDisposable
{
    private const string IndexLookupsOnly = "SET enable_seqscan = off; SET plan_cache_mode = force_generic_plan";
    private const int MaxSpares = 7;

    // Nearer than this, waiting for the query under way costs less than a query of one's own.
    private static readonly TimeSpan Distant = TimeSpan.FromMilliseconds(1);

    private readonly NpgsqlDataSource _own;
    private readonly Func<Task<BorrowedSessionQuery>> _borrow;
    private readonly TimeProvider _clock;
    private readonly int _spares;
    private NpgsqlCommand? _command;
    private volatile bool _isDistant;

    public PostgresSessionQuery(DatabaseAddress address, NpgsqlDataSource pool, DeclaredFields fields, TimeProvider clock) : base(address.Schema, fields)
    {
        (_own, _clock) = (PostgresConnections.CreateUnpooled(address), clock);
        _borrow = async () => new BorrowedSessionQuery(await pool.OpenConnectionAsync(), address.Schema, fields);
        _spares = Math.Min(MaxSpares, new NpgsqlConnectionStringBuilder(address.ConnectionString).MaxPoolSize / 2);
    }

    /// <summary>The database counts as distant until one query on the connection has come back quickly.</summary>
    public override int Spares => _isDistant ? _spares : 0;

    public override Task<BorrowedSessionQuery> BorrowAsync() => _borrow();

    public override async Task AnswerAsync(IReadOnlyList<SessionCheck> checks)
    {
        var wasOpen = _command is not null;
        try
        {
            await base.AnswerAsync(checks);
        }
        catch (Exception exception)
        {
            Disconnect();

            // A connection that the server closed while it lay idle fails once.
            if (!wasOpen || exception is not NpgsqlException { InnerException: not TimeoutException }) throw;
            await AnswerAsync(checks);
        }
    }

    public void Dispose()
    {
        Disconnect();
        _own.Dispose();
    }

    protected override async Task<NpgsqlDataReader> ReadAsync(string[] keys)
    {
        var (isFirst, command) = (_command is null, _command ?? await ConnectAsync());
        command.Parameters[0].Value = keys;

        var started = _clock.GetTimestamp();
        var rows = await command.ExecuteReaderAsync();
        _isDistant = (isFirst || _isDistant) && _clock.GetElapsedTime(started) > Distant;
        return rows;
    }

    private async Task<NpgsqlCommand> ConnectAsync()
    {
        var connection = await _own.OpenConnectionAsync();
        var command = _command = new NpgsqlCommand(Sql(fence: ""), connection) { Parameters = { new NpgsqlParameter<string[]> { TypedValue = [] } } };
        if (!await PostgresConnections.IsDirectAsync(connection)) return command;

        await using var choosePlan = new NpgsqlCommand(IndexLookupsOnly, connection);
        await choosePlan.ExecuteNonQueryAsync();
        command.CommandText = Sql(Fence);
        await command.PrepareAsync();
        return command;
    }

    private void Disconnect() => Interlocked.Exchange(ref _command, null)?.Connection?.Dispose();
}
