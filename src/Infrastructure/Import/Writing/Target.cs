using System.Data.Common;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Our database, on a connection of its own and in one transaction. Unless it is committed, nothing has happened.</summary>
internal abstract class Target(DbConnection connection, DateTimeOffset now) : IDisposable
{
    /// <summary>Counts what would be written to our tables, and writes none of it.</summary>
    public bool IsDryRun { get; private set; }

    protected DbConnection Connection => connection;

    public static Target Open(DatabaseAddress address, DateTimeOffset now, bool isDryRun = false)
    {
        Target target = address.IsPostgres ? new PostgresTarget(address, now) : new SqliteTarget(address, now, isDryRun);
        target.IsDryRun = isDryRun;
        target.Connection.Open();
        return target;
    }

    /// <summary>Begins a transaction in which every table is of the same moment.</summary>
    public abstract void BeginReading();

    public abstract void BeginStaging();

    /// <summary>Waits for any other import, and keeps the next one out.</summary>
    public abstract void BeginWriting();

    public abstract void Load(StagingTable table, IEnumerable<StagedRow> rows);

    /// <summary>Makes the counter of a table's key go on from the highest key that was written.</summary>
    public abstract void AdvanceCounter(StoredTable table);

    /// <summary>The names of the columns that the table has in the database, which are none if it is not there.</summary>
    public abstract HashSet<string> ColumnsOf(StoredTable table);

    public void Commit() => Execute("COMMIT");

    public StagingTable Create(string name, IReadOnlyList<Column> columns)
    {
        Execute($"CREATE TEMP TABLE {name} ({string.Join(", ", columns.Select(column => $"\"{column.Name}\" {column.Mapped?.StoreType ?? TypeOf(column.Kind)}"))}) {Lifetime}");
        return new StagingTable(name, columns);
    }

    /// <summary>The table as it would be once migrated. Only for a transaction that is never committed.</summary>
    public string CreateView(string name, StoredTable table, HashSet<string> present)
    {
        var columns = table.Columns.Select(column => present.Contains(column.Name)
            ? $"\"{column.Name}\""
            : $"CAST(NULL AS {(column.Mapped?.StoreType ?? TypeOf(column.Kind)).Split(" COLLATE")[0]}) AS \"{column.Name}\"");
        Execute($"CREATE TEMP VIEW {name} AS SELECT {string.Join(", ", columns)} {(present.Count > 0 ? $"FROM {table.Sql}" : "WHERE FALSE")}");
        return name;
    }

    /// <summary>Keeps a query's result as a temporary table, in place of any earlier one.</summary>
    public void Derive(string name, string select, string indexed)
    {
        Execute($"DROP TABLE IF EXISTS {TempSchema}.{name}");
        Execute($"CREATE TEMP TABLE {name} {Lifetime} AS {select}");
        Execute($"CREATE INDEX {name}_index ON {name} ({indexed})");
        Analyze(name);
    }

    public void Analyze(string name) => Execute($"ANALYZE {TempSchema}.{name}");

    /// <param name="select">Has a WHERE clause, and does not depend on an earlier insert, which a dry run has not made.</param>
    /// <param name="ending">An ORDER BY or ON CONFLICT clause.</param>
    public long Insert(StoredTable table, string columns, string select, string ending = "") =>
        IsDryRun ? Count($"({select}) counted") : Execute($"INSERT INTO {table.Sql} ({columns}) {select} {ending}");

    public long Count(string from) => (long)Query($"SELECT count(*) FROM {from}").Single()[0]!;

    /// <param name="sql">May use <c>@now</c>.</param>
    public long Execute(string sql)
    {
        using var command = Command(sql);
        return command.ExecuteNonQuery();
    }

    public IEnumerable<object?[]> Query(string sql) => Query(sql, (reader, i) => reader.GetValue(i));

    public IEnumerable<Dictionary<string, object?>> QueryByName(string sql)
    {
        using var command = Command(sql);
        using var reader = command.ExecuteReader();
        while (reader.Read()) yield return Enumerable.Range(0, reader.FieldCount).ToDictionary(reader.GetName, i => reader.IsDBNull(i) ? null : reader.GetValue(i));
    }

    public IEnumerable<object?[]> Read(StoredTable table) => Query(
        $"SELECT {table.ColumnList} FROM {table.Sql} ORDER BY {string.Join(", ", table.Key.Select(key => $"\"{key}\""))}",
        (reader, i) => table.Columns[i].Mapped?.Read(reader, i) ?? FromStored(reader, i, table.Columns[i].Kind));

    public IEnumerable<WrappedKey> ReadKeys(StoredTable keys) =>
        Query($"SELECT key_id, box FROM {keys.Sql}").Select(row => new WrappedKey { KeyId = (string)row[0]!, Box = (string)row[1]! });

    public void Dispose() => connection.Dispose();

    protected abstract string TempSchema { get; }

    /// <summary>The clause that ends a temporary table's life.</summary>
    protected abstract string Lifetime { get; }

    protected abstract string TypeOf(ColumnKind kind);

    protected abstract object ToStored(object value);

    protected abstract object FromStored(DbDataReader reader, int place, ColumnKind kind);

    private IEnumerable<object?[]> Query(string sql, Func<DbDataReader, int, object> read)
    {
        using var command = Command(sql);
        using var reader = command.ExecuteReader();
        while (reader.Read())
        {
            var values = new object?[reader.FieldCount];
            for (var i = 0; i < values.Length; i++) values[i] = reader.IsDBNull(i) ? null : read(reader, i);
            yield return values;
        }
    }

    private DbCommand Command(string sql)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        if (sql.Contains("@now", StringComparison.Ordinal))
        {
            var parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = ("@now", ToStored(now));
            command.Parameters.Add(parameter);
        }

        return command;
    }
}
