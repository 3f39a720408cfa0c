using Auth.Application.Settings;
using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;

namespace Auth.Tests.Storage;

public class MigrationTests
{
    private const string History = $"\"{Migrator.HistoryTable}\"";

    [Theory, OnBothDatabases]
    public async Task Instances_that_start_together_on_an_empty_database_all_serve_it(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);

        var servers = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => TestAuthServer.StartAsync(database))));

        try
        {
            var mira = await servers[0].RegisterAsync();
            foreach (var server in servers) await server.SignInAsync(mira);
            (await database.CountAsync("auth_keys")).Should().Be(1);
        }
        finally
        {
            foreach (var server in servers) await server.DisposeAsync();
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_database_from_a_newer_version_is_refused_untouched(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await server.SignInAsync(await server.RegisterAsync());
        await server.StopAsync();
        await server.Database.QueryAsync($"INSERT INTO {History} VALUES ('99990101000000_FromTheFuture', '99.0.0')");
        server.Clock.Advance(TimeSpan.FromDays(100));
        var before = await ContentsAsync(server.Database);

        // A start that went through would sweep the session and wrap the key under the new secret.
        var start = () => server.StartAnotherAsync("AUTH_SECRET_1=the-next-secret-for-tests-that-is-long-enough");

        await start.Should().ThrowAsync<SetupException>().WithMessage("DATABASE_URL*newer version*FromTheFuture*");
        (await ContentsAsync(server.Database)).Should().Equal(before);
    }

    [Theory, OnBothDatabases]
    public async Task A_migration_that_fails_leaves_nothing_behind(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        await database.QueryAsync("CREATE TABLE auth_sessions (mine integer)");

        var start = () => TestAuthServer.StartAsync(database);

        await start.Should().ThrowAsync<SetupException>().WithMessage("DATABASE_URL*auth_sessions*");
        await database.QueryAsync("DROP TABLE auth_sessions");
        await using var server = await start();
        await server.RegisterAsync();
    }

    private static async Task<List<string>> ContentsAsync(TestDatabase database)
    {
        List<string> rows = [];
        foreach (var table in new[] { History, "auth_users", "auth_sessions", "auth_keys" })
        {
            rows.AddRange((await database.QueryAsync($"SELECT * FROM {table}")).Select(row => string.Join('|', row)));
        }

        return rows;
    }
}
