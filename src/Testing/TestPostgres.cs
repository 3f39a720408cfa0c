using Auth.Infrastructure.Storage;
using DotNet.Testcontainers.Builders;
using Npgsql;
using Testcontainers.PostgreSql;

namespace Auth.Testing;

/// <summary>No PostgreSQL could be found or started for a test.</summary>
public sealed class PostgresUnavailableException() : Exception(
    "These tests need PostgreSQL. Start Docker, or set TEST_POSTGRES to the URL of a server on which databases may be created, "
    + "or install PostgreSQL so that initdb is on the PATH. To test on SQLite instead, ask for Engine.Sqlite.");

/// <param name="ConnectionString">For making and dropping databases.</param>
/// <param name="Source">Where it came from, for people to read.</param>
internal sealed record PostgresServer(string ConnectionString, string Source)
{
    /// <summary>How servers under test connect, which may be through a pooler.</summary>
    public string Route { get; init; } = ConnectionString;

    public static PostgresServer At(string url, string setting)
    {
        var address = DatabaseAddress.Parse(url);
        if (!address.IsPostgres) throw new ArgumentException($"{setting} must name a PostgreSQL server, as postgres://user:password@host does.");
        return new PostgresServer(address.ConnectionString, $"PostgreSQL at {new NpgsqlConnectionStringBuilder(address.ConnectionString).Host}, from {setting}");
    }
}

/// <summary>One PostgreSQL for all the tests of a process. A container or a local cluster ends with that process.</summary>
internal static class TestPostgres
{
    private const string Image = "postgres:17";
    private const string Variable = "TEST_POSTGRES";

    private static readonly Lazy<Task<PostgresServer>> Server = new(async () =>
    {
        var server = await StartAsync();
        await Console.Error.WriteLineAsync($"Auth.Server.Testing uses {server.Source}.");
        return server;
    });

    private static IAsyncDisposable? _owned;

    /// <summary>The server for a test that names none. This repository's own suite puts a pooler before it.</summary>
    public static Func<Task<PostgresServer>> ForEachTest { get; set; } = SharedAsync;

    public static Task<PostgresServer> SharedAsync() => Server.Value;

    public static ValueTask StopAsync() => Interlocked.Exchange(ref _owned, null)?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static async Task<PostgresServer> StartAsync()
    {
        try
        {
            var container = new PostgreSqlBuilder(Image).WithCommand("-c", "max_connections=300").Build();
            await container.StartAsync();
            _owned = container;
            return new PostgresServer(container.GetConnectionString(), $"PostgreSQL in a container of {Image}");
        }
        catch (DockerUnavailableException)
        {
            if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } url) return PostgresServer.At(url, Variable);

            var cluster = await LocalCluster.CreateAsync();
            _owned = cluster;
            return new PostgresServer(cluster.ConnectionString, $"PostgreSQL in a local cluster from {LocalCluster.Binaries}");
        }
    }
}
