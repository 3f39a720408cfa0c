using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Auth.Testing;

/// <summary>An empty database and a data directory, for one test.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private readonly string _name = $"auth_test_{Guid.NewGuid():N}";
    private readonly PostgresServer? _server;

    private TestDatabase(PostgresServer? server) => _server = server;

    /// <summary>The kind of database.</summary>
    public Engine Engine => _server is null ? Engine.Sqlite : Engine.Postgres;

    /// <summary>Where the database came from, such as <c>PostgreSQL in a container of postgres:17</c>.</summary>
    public string Source => _server?.Source ?? "SQLite in a temporary folder";

    /// <summary>The value for <c>Auth__DataDirectory</c>.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("auth-test-").FullName;

    /// <summary>The value for <c>DATABASE_URL</c>.</summary>
    public string Url => _server is null ? Path.Combine(Folder, "auth.db") : new NpgsqlConnectionStringBuilder(_server.Route) { Database = _name }.ToString();

    /// <summary>Makes a database, as for a test of an application that mounts the server.</summary>
    /// <param name="engine">The kind of database.</param>
    /// <param name="postgresUrl">A PostgreSQL server to use in place of the one that would be found.</param>
    /// <exception cref="PostgresUnavailableException">There is no PostgreSQL. SQLite never takes its place.</exception>
    public static Task<TestDatabase> CreateAsync(Engine engine = Engine.Postgres, string? postgresUrl = null) => CreateAsync(engine, postgresUrl, options: "");

    /// <param name="options">Added to PostgreSQL's <c>CREATE DATABASE</c>.</param>
    internal static async Task<TestDatabase> CreateAsync(Engine engine, string? postgresUrl, string options)
    {
        if (engine == Engine.Sqlite) return new TestDatabase(null);

        var database = new TestDatabase(postgresUrl is null ? await TestPostgres.ForEachTest() : PostgresServer.At(postgresUrl, nameof(postgresUrl)));
        await database.AdministerAsync($"CREATE DATABASE {database._name} {options}");
        return database;
    }

    /// <summary>Runs SQL as an outsider would, and returns each row's values.</summary>
    public async Task<List<object[]>> QueryAsync(string sql)
    {
        await using DbConnection connection = _server is null ? new SqliteConnection($"Data Source={Url};Pooling=false") : new NpgsqlConnection($"{Url};Pooling=false");
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await using var reader = await command.ExecuteReaderAsync();

        List<object[]> rows = [];
        while (await reader.ReadAsync()) rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        return rows;
    }

    /// <summary>Counts the rows of a table, whose name may be followed by a <c>WHERE</c> clause.</summary>
    public async Task<long> CountAsync(string table) => (long)(await QueryAsync($"SELECT count(*) FROM {table}"))[0][0];

    /// <summary>Drops the database and deletes the folder.</summary>
    public async ValueTask DisposeAsync()
    {
        if (_server is not null) await AdministerAsync($"DROP DATABASE {_name} WITH (FORCE)");
        Directory.Delete(Folder, recursive: true);
    }

    private async Task AdministerAsync(string sql)
    {
        await using var connection = new NpgsqlConnection($"{_server!.ConnectionString};Pooling=false;Command Timeout=120");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }
}
