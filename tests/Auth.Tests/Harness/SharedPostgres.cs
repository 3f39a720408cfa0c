using Auth.Tests.Harness;

[assembly: AssemblyFixture(typeof(SharedPostgres))]

namespace Auth.Tests.Harness;

/// <summary>The one PostgreSQL of the run. Without one, a test is skipped, and with <c>--pgbouncer</c> it lies behind the pooler.</summary>
public sealed class SharedPostgres : IAsyncDisposable
{
    public SharedPostgres()
    {
        CapturedLog.OnException = exception => TestContext.Current.TestOutputHelper?.WriteLine(exception.ToString());
        TestPostgres.ForEachTest = async () =>
        {
            var server = await FindAsync();
            return PgBouncer.IsForEveryTest ? server with { Route = await PgBouncer.BeforeAsync(server.ConnectionString) } : server;
        };
    }

    public static async Task<string> ConnectionStringAsync() => (await FindAsync()).ConnectionString;

    /// <summary>Never behind PgBouncer, so that a run through it still covers direct connections.</summary>
    public static async Task<TestDatabase> DirectDatabaseAsync(Engine engine) =>
        await TestDatabase.CreateAsync(engine, engine == Engine.Postgres ? await ConnectionStringAsync() : null);

    public ValueTask DisposeAsync() => TestPostgres.StopAsync();

    private static async Task<PostgresServer> FindAsync()
    {
        var missing = await Record.ExceptionAsync(TestPostgres.SharedAsync) is PostgresUnavailableException;
        Machine.Require(!missing, "PostgreSQL: Docker, TEST_POSTGRES, or the server's binaries");
        return await TestPostgres.SharedAsync();
    }
}
