using System.Data.Common;
using System.Text.Json;
using Auth.Infrastructure.Storage;
using Microsoft.Data.Sqlite;

namespace Auth.Infrastructure.Import.Writing;

internal sealed class SqliteTarget(DatabaseAddress address, DateTimeOffset now, bool isDryRun) : Target(ConnectionTo(address, isDryRun), now)
{
    protected override string TempSchema => "temp";

    protected override string Lifetime => "";

    public override void BeginReading() => Execute("BEGIN");

    /// <summary>Temporary tables are a file of their own, so a running server can go on writing meanwhile.</summary>
    public override void BeginStaging() => Execute("PRAGMA temp_store = FILE; PRAGMA cache_size = -32768; PRAGMA temp.cache_size = -32768; BEGIN");

    public override void BeginWriting() => Execute("COMMIT; BEGIN IMMEDIATE");

    public override void Load(StagingTable table, IEnumerable<StagedRow> rows)
    {
        using var insert = ((SqliteConnection)Connection).CreateCommand();
        var parameters = table.Columns.Select((_, i) => insert.Parameters.AddWithValue($"@p{i}", DBNull.Value)).ToArray();
        insert.CommandText = $"INSERT INTO {table.Name} VALUES ({string.Join(", ", parameters.Select(parameter => parameter.ParameterName))})";
        foreach (var row in rows)
        {
            for (var i = 0; i < parameters.Length; i++)
            {
                parameters[i].Value = row.Values[i] is { } value ? table.Columns[i].Mapped?.ToStored(value) ?? ToStored(value) : DBNull.Value;
            }

            insert.ExecuteNonQuery();
        }
    }

    public override HashSet<string> ColumnsOf(StoredTable table) => [.. Query($"SELECT name FROM pragma_table_info('{table.Name}')").Select(row => (string)row[0]!)];

    public override void AdvanceCounter(StoredTable table)
    {
        // SQLite does that by itself.
    }

    protected override string TypeOf(ColumnKind kind) => kind switch
    {
        ColumnKind.Text or ColumnKind.TextList => "TEXT",
        ColumnKind.Bytes => "BLOB",
        _ => "INTEGER",
    };

    protected override object ToStored(object value) => value switch
    {
        DateTimeOffset time => time.UtcTicks,
        string[] list => JsonSerializer.Serialize(list),
        _ => value,
    };

    protected override object FromStored(DbDataReader reader, int place, ColumnKind kind) => kind switch
    {
        ColumnKind.Flag => reader.GetBoolean(place),
        ColumnKind.Time => new DateTimeOffset(reader.GetInt64(place), TimeSpan.Zero),
        ColumnKind.TextList => JsonSerializer.Deserialize<string[]>(reader.GetString(place))!,
        _ => reader.GetValue(place),
    };

    /// <summary>A dry run does not make the file. To SQLite, an empty name is a temporary database.</summary>
    private static SqliteConnection ConnectionTo(DatabaseAddress address, bool isDryRun)
    {
        var settings = new SqliteConnectionStringBuilder(address.ConnectionString) { Pooling = false, DefaultTimeout = 600 };
        if (isDryRun && !File.Exists(settings.DataSource)) settings.DataSource = "";
        return new SqliteConnection(settings.ToString());
    }
}
