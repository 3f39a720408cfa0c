using System.Data.Common;
using Auth.Application.Users;
using Auth.Infrastructure.Storage;
using Npgsql;

namespace Auth.Infrastructure.Sessions;

/// <summary>The session query in PostgreSQL's SQL, on whatever connection a subclass has.</summary>
internal abstract class NpgsqlSessionQuery(string? schema, DeclaredFields fields) : SessionQuery(fields)
{
    /// <summary>
    /// A prepared plan is kept while its tables grow, so it must not be chosen for their being small. Turning off <c>enable_seqscan</c>
    /// rules out reading a whole table, and this fence rules out a join, which could walk a whole index instead.
    /// </summary>
    protected const string Fence = "OFFSET 0";

    public override async Task AnswerAsync(IReadOnlyList<SessionCheck> checks)
    {
        try
        {
            await using var rows = await ReadAsync([.. checks.Select(check => check.Key)]);
            while (await rows.ReadAsync()) Answer(rows, checks);
        }
        catch (PostgresException exception) when (DatabaseFaults.IsDamagedValue(exception))
        {
            await FailOnlyDamagedAsync(checks, exception);
        }
    }

    protected abstract Task<NpgsqlDataReader> ReadAsync(string[] keys);

    protected override DateTimeOffset Time(DbDataReader row, int column) => row.GetFieldValue<DateTimeOffset>(column);

    protected override string[] List(DbDataReader row, int column) => row.GetFieldValue<string[]>(column);

    protected string Sql(string fence) => $"""
        SELECT wanted.number - 1, {Columns}
        FROM unnest($1) WITH ORDINALITY wanted (key, number),
            LATERAL (SELECT * FROM {PostgresDbContext.Qualify(schema, "auth_sessions")} WHERE key = wanted.key {fence}) s,
            LATERAL (SELECT * FROM {PostgresDbContext.Qualify(schema, "auth_users")} WHERE id = s.user_id {fence}) u
        WHERE u.banned_at IS NULL
        """;

    /// <summary>PostgreSQL ends the whole query at a value that it cannot send, and does not say whose it is. Halving finds out.</summary>
    private async Task FailOnlyDamagedAsync(IReadOnlyList<SessionCheck> checks, PostgresException damage)
    {
        if (checks is [var damaged])
        {
            damaged.TrySetException(damage);
            return;
        }

        foreach (var half in checks.Chunk((checks.Count + 1) / 2)) await AnswerAsync(half);
    }
}
