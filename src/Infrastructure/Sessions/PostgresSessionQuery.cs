using System.Data.Common;
using Auth.Application.Users;
using Auth.Infrastructure.Storage;
using Npgsql;

namespace Auth.Infrastructure.Sessions;

/// <summary>Keeps a connection of its own, so that a flood of sign-ins cannot take the last one from the checks.</summary>
internal sealed class PostgresSessionQuery(DatabaseAddress address, DeclaredFields fields) : SessionQuery(fields), IDisposable
{
    // A prepared plan is kept while its tables grow, so it must not be chosen for their being small. The settings rule out
    // reading a whole table, and the fence rules out a join, which could walk a whole index instead.
    private const string IndexLookupsOnly = "SET enable_seqscan = off; SET plan_cache_mode = force_generic_plan";
    private const string Fence = "OFFSET 0";

    private readonly NpgsqlDataSource _source = PostgresConnections.CreateUnpooled(address);
    private NpgsqlCommand? _command;

    public override async Task AnswerAsync(IReadOnlyList<SessionCheck> checks)
    {
        var wasOpen = _command is not null;
        try
        {
            await QueryAsync(checks);
        }
        catch (NpgsqlException exception) when (wasOpen && exception.InnerException is not TimeoutException)
        {
            // A connection that the server closed while it lay idle fails once.
            await QueryAsync(checks);
        }
    }

    public void Dispose()
    {
        Disconnect();
        _source.Dispose();
    }

    protected override DateTimeOffset Time(DbDataReader row, int column) => row.GetFieldValue<DateTimeOffset>(column);

    protected override string[] List(DbDataReader row, int column) => row.GetFieldValue<string[]>(column);

    private async Task QueryAsync(IReadOnlyList<SessionCheck> checks)
    {
        try
        {
            var command = _command ?? await ConnectAsync();
            command.Parameters[0].Value = checks.Select(check => check.Key).ToArray();
            await using var rows = await command.ExecuteReaderAsync();
            while (await rows.ReadAsync()) Answer(rows, checks);
        }
        catch (PostgresException exception) when (DatabaseFaults.IsDamagedValue(exception))
        {
            await FailOnlyDamagedAsync(checks, exception);
        }
        catch
        {
            Disconnect();
            throw;
        }
    }

    /// <summary>PostgreSQL ends the whole query at a value that it cannot send, and does not say whose it is. Halving finds out.</summary>
    private async Task FailOnlyDamagedAsync(IReadOnlyList<SessionCheck> checks, PostgresException damage)
    {
        if (checks is [var damaged])
        {
            damaged.TrySetException(damage);
            return;
        }

        foreach (var half in checks.Chunk((checks.Count + 1) / 2)) await QueryAsync(half);
    }

    private async Task<NpgsqlCommand> ConnectAsync()
    {
        var connection = await _source.OpenConnectionAsync();
        var command = _command = new NpgsqlCommand(Sql(fence: ""), connection) { Parameters = { new NpgsqlParameter<string[]> { TypedValue = [] } } };
        if (!await PostgresConnections.IsDirectAsync(connection)) return command;

        await using var choosePlan = new NpgsqlCommand(IndexLookupsOnly, connection);
        await choosePlan.ExecuteNonQueryAsync();
        command.CommandText = Sql(Fence);
        await command.PrepareAsync();
        return command;
    }

    private string Sql(string fence) => $"""
        SELECT wanted.number - 1, {Columns}
        FROM unnest($1) WITH ORDINALITY wanted (key, number),
            LATERAL (SELECT * FROM {PostgresDbContext.Qualify(address.Schema, "auth_sessions")} WHERE key = wanted.key {fence}) s,
            LATERAL (SELECT * FROM {PostgresDbContext.Qualify(address.Schema, "auth_users")} WHERE id = s.user_id {fence}) u
        WHERE u.banned_at IS NULL
        """;

    private void Disconnect() => Interlocked.Exchange(ref _command, null)?.Connection?.Dispose();
}
