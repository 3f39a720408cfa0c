using Auth.Tests.Harness;
using Npgsql;

namespace Auth.Tests.Storage;

public class PgBouncerTests
{
    [Fact]
    public async Task Instances_that_start_together_behind_the_pooler_migrate_a_named_schema_once_and_serve_it()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        var pooled = new NpgsqlConnectionStringBuilder(await PgBouncer.BeforeAsync(database.Url));
        var url = $"DATABASE_URL=postgres://{pooled.Username}@{pooled.Host}:{pooled.Port}/{pooled.Database}?pgbouncer=true&schema=My-Auth";

        var servers = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => TestAuthServer.StartAsync(database, url))));

        try
        {
            var mira = await servers[0].RegisterVerifiedAsync();
            foreach (var server in servers) (await (await server.SignInAsync(mira)).GetAsync("v1/me"))["id"].Should().Be(mira.Id);
            (await database.CountAsync("\"My-Auth\".auth_keys")).Should().Be(1);
            (await database.CountAsync("pg_tables WHERE schemaname = 'public'")).Should().Be(0);
        }
        finally
        {
            foreach (var server in servers) await server.DisposeAsync();
        }
    }

    [Fact]
    public async Task The_pooler_of_these_tests_keeps_no_session_state()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        await using var connection = new NpgsqlConnection($"{await PgBouncer.BeforeAsync(database.Url)};Pooling=false");
        await connection.OpenAsync();
        await using var set = new NpgsqlCommand("SET search_path TO mine", connection);
        await using var show = new NpgsqlCommand("SHOW search_path", connection);

        await set.ExecuteNonQueryAsync();

        (await show.ExecuteScalarAsync()).Should().NotBe("mine");
    }
}
