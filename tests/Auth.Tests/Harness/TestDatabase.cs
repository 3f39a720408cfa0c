using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Auth.Tests.Harness;

/// <summary>An empty database and a data directory, for one test.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private readonly string _name = $"auth_test_{Guid.NewGuid():N}";
    private string? _server;
    private string? _route;

    private TestDatabase(Engine engine) => Engine = engine;

    public Engine Engine { get; }

    public string Folder { get; } = Directory.CreateTempSubdirectory("auth-test-").FullName;

    /// <summary>The value for <c>DATABASE_URL</c>.</summary>
    public string Url => _server is null ? Path.Combine(Folder, "auth.db") : new NpgsqlConnectionStringBuilder(_route) { Database = _name }.ToString();

    /// <param name="server">A PostgreSQL server to use in place of the shared one.</param>
    /// <param name="options">Added to PostgreSQL's <c>CREATE DATABASE</c>.</param>
    public static async Task<TestDatabase> CreateAsync(Engine engine, string? server = null, string options = "")
    {
        var isPooled = engine == Engine.Postgres && server is null && PgBouncer.IsForEveryTest;
        server = engine == Engine.Postgres ? server ?? await SharedPostgres.ConnectionStringAsync() : null;
        var database = new TestDatabase(engine) { _server = server, _route = isPooled ? await PgBouncer.BeforeAsync(server!) : server };
        if (server is not null) await database.AdministerAsync($"CREATE DATABASE {database._name} {options}");
        return database;
    }

    /// <summary>Never behind PgBouncer, so that a run through it still covers direct connections.</summary>
    public static async Task<TestDatabase> CreateDirectAsync(Engine engine) =>
        await CreateAsync(engine, engine == Engine.Postgres ? await SharedPostgres.ConnectionStringAsync() : null);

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

    public async Task<long> CountAsync(string table) => (long)(await QueryAsync($"SELECT count(*) FROM {table}"))[0][0];

    public async ValueTask DisposeAsync()
    {
        if (_server is not null) await AdministerAsync($"DROP DATABASE {_name} WITH (FORCE)");
        Directory.Delete(Folder, recursive: true);
    }

    private async Task AdministerAsync(string sql)
    {
        await using var connection = new NpgsqlConnection($"{_server};Pooling=false;Command Timeout=120");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }
}
