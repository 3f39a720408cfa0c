using Auth.Application.Throttling;
using Auth.Domain.Audit;
using Auth.Domain.Throttling;
using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Throttling;

/// <summary>The verbs of <see cref="ThrottleCounter"/> in PostgreSQL's SQL. A test takes random steps both ways and compares the rows.</summary>
internal sealed class CounterSql(string? schema)
{
    private const string IsOpen = "(blocked_until IS NULL OR blocked_until <= @now)";
    private const string Release = "pending = greatest(0, pending - 1)";
    private const string Clear = "count = 0, blocked_until = NULL";
    private const string Expiry = "CASE WHEN @escalates OR expires_at <= @now THEN @window_end ELSE expires_at END";

    private const string Add = $"""
        count = count + 1,
        expires_at = {Expiry},
        blocked_until = CASE
            WHEN count + 1 < @allowance THEN blocked_until
            WHEN @escalates THEN (@delay_ends)[least(count + 2 - @allowance, cardinality(@delay_ends))]
            ELSE {Expiry} END
        """;

    private readonly string _counters = PostgresDbContext.Qualify(schema, "auth_throttles");
    private readonly string _audit = PostgresDbContext.Qualify(schema, "auth_audit");

    /// <summary>Makes the counters that are missing, and returns them all. Taking keys in order rules out a deadlock between steps.</summary>
    public SqlStatement LockAndAge(CounterStep step) => SqlStatement.Of($"""
        INSERT INTO {_counters} AS t (key, count, pending, expires_at) SELECT unnest(@keys), 0, 0, 'epoch'
        ON CONFLICT (key) DO UPDATE SET
            count = CASE WHEN t.expires_at <= @now THEN 0 ELSE t.count END,
            pending = CASE WHEN t.expires_at <= @now OR t.last_begun_at < @abandoned THEN 0 ELSE t.pending END,
            blocked_until = CASE WHEN t.expires_at <= @now THEN NULL ELSE t.blocked_until END
        RETURNING key, count, pending, blocked_until
        """,
        ("keys", step.Keys.Distinct().Order(StringComparer.Ordinal).ToArray()),
        ("now", step.Now),
        ("abandoned", step.Now - ThrottleCounter.Abandoned));

    public IEnumerable<SqlStatement> ChangesOf(CounterStep step) => step switch
    {
        CountUse use => [SqlStatement.Of(Count, ValuesToAdd(use.Limit, use.Now))],
        BeginGuess begin => [Begin(begin)],
        SettleGuess settle => settle.Limits.Select(limit => Settle(limit, settle.OutcomeFor(limit.Key), settle.Now)),
        _ => throw new ArgumentOutOfRangeException(nameof(step)),
    };

    public SqlStatement CountAndAudit(CountUse use, AuditEntry entry) => SqlStatement.Of($"""
        WITH counted AS ({Count} RETURNING key)
        INSERT INTO {_audit} (at, type, user_id, actor, address, detail) SELECT @at, @type, @user, @actor, @address, @detail FROM counted
        """,
        [
            .. ValuesToAdd(use.Limit, use.Now),
            ("at", entry.At), ("type", entry.Type), ("user", entry.UserId), ("actor", entry.Actor), ("address", entry.Address), ("detail", entry.Detail),
        ]);

    private string Count => $"UPDATE {_counters} SET {Add} WHERE key = @key AND {IsOpen}";

    private static (string, object?)[] ValuesToAdd(Limit limit, DateTimeOffset now) =>
    [
        ("key", limit.Key),
        ("now", now),
        ("allowance", limit.Rule.Allowance),
        ("escalates", limit.Rule.Escalates),
        ("window_end", now + limit.Rule.Window),
        ("delay_ends", limit.Rule.Delays.Select(delay => now + delay).ToArray()),
    ];

    private SqlStatement Begin(BeginGuess step) => SqlStatement.Of($"""
        UPDATE {_counters} SET
            pending = pending + 1,
            last_begun_at = @now,
            expires_at = CASE WHEN expires_at <= @now THEN (@window_ends)[array_position(@keys, key)] ELSE expires_at END
        WHERE key = ANY(@keys) AND (
            SELECT bool_and({IsOpen} AND (pending = 0 OR count + pending < (@allowances)[array_position(@keys, key)]))
            FROM {_counters} WHERE key = ANY(@keys))
        """,
        ("keys", step.Keys),
        ("now", step.Now),
        ("allowances", Array.ConvertAll(step.Limits, limit => limit.Rule.Allowance)),
        ("window_ends", Array.ConvertAll(step.Limits, limit => step.Now + limit.Rule.Window)));

    private SqlStatement Settle(Limit limit, Guess outcome, DateTimeOffset now) => outcome switch
    {
        Guess.Wrong => SqlStatement.Of($"UPDATE {_counters} SET {Release}, {Add} WHERE key = @key", ValuesToAdd(limit, now)),
        Guess.Right when limit.Rule.Escalates => SqlStatement.Of($"UPDATE {_counters} SET {Release}, {Clear} WHERE key = @key", ("key", limit.Key)),
        _ => SqlStatement.Of($"UPDATE {_counters} SET {Release} WHERE key = @key", ("key", limit.Key)),
    };
}
