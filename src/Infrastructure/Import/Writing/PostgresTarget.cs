using System.Data.Common;
using Auth.Infrastructure.Storage;
using Npgsql;
using NpgsqlTypes;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Leaves nothing on the connection after its transaction, so that it works through a pooler.</summary>
internal sealed class PostgresTarget(DatabaseAddress address, DateTimeOffset now)
    : Target(new NpgsqlConnection(new NpgsqlConnectionStringBuilder(address.ConnectionString) { Pooling = false, CommandTimeout = 0 }.ToString()), now)
{
    private const string Patience = "SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0";

    protected override string TempSchema => "pg_temp";

    protected override string Lifetime => "ON COMMIT DROP";

    public override void BeginReading() => Execute($"BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; {Patience}");

    public override void BeginStaging() => Execute($"BEGIN ISOLATION LEVEL READ COMMITTED; {Patience}; SET LOCAL work_mem = '64MB'; SET LOCAL jit = off");

    /// <summary>The number is "impo" in ASCII.</summary>
    public override void BeginWriting() => Execute("SELECT pg_advisory_xact_lock(1768779887)");

    public override void Load(StagingTable table, IEnumerable<StagedRow> rows)
    {
        using var copy = ((NpgsqlConnection)Connection).BeginBinaryImport($"COPY {table.Name} FROM STDIN (FORMAT BINARY)");
        foreach (var row in rows)
        {
            copy.StartRow();
            for (var i = 0; i < row.Values.Length; i++)
            {
                switch (row.Values[i])
                {
                    case null: copy.WriteNull(); break;
                    case var value when table.Columns[i].Mapped is { } mapped: copy.Write(mapped.ToStored(value), mapped.StoreType); break;
                    case string text: copy.Write(text, NpgsqlDbType.Text); break;
                    case bool flag: copy.Write(flag, NpgsqlDbType.Boolean); break;
                    case int number: copy.Write(number, NpgsqlDbType.Integer); break;
                    case long number: copy.Write(number, NpgsqlDbType.Bigint); break;
                    case DateTimeOffset time: copy.Write(time.UtcDateTime, NpgsqlDbType.TimestampTz); break;
                    case byte[] bytes: copy.Write(bytes, NpgsqlDbType.Bytea); break;
                    case var list: copy.Write((string[])list, "text[]"); break;
                }
            }
        }

        copy.Complete();
    }

    public override HashSet<string> ColumnsOf(StoredTable table) =>
        [.. Query($"SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass('{table.Sql}') AND attnum > 0 AND NOT attisdropped").Select(row => (string)row[0]!)];

    public override void AdvanceCounter(StoredTable table) => Execute($"""
        SELECT setval(counter, greatest(nextval(counter), (SELECT max("{table.Key[0]}") FROM {table.Sql})))
        FROM pg_get_serial_sequence('{table.Sql}', '{table.Key[0]}') counter WHERE counter IS NOT NULL
        """);

    protected override string TypeOf(ColumnKind kind) => kind switch
    {
        ColumnKind.Text => "text COLLATE \"C\"",
        ColumnKind.Flag => "boolean",
        ColumnKind.Int => "integer",
        ColumnKind.Long => "bigint",
        ColumnKind.Time => "timestamptz",
        ColumnKind.Bytes => "bytea",
        _ => "text[]",
    };

    protected override object ToStored(object value) => value;

    protected override object FromStored(DbDataReader reader, int place, ColumnKind kind) =>
        kind == ColumnKind.Time ? reader.GetFieldValue<DateTimeOffset>(place) : reader.GetValue(place);
}
