using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Auth.Tests.Storage;

public class ConnectionTests
{
    [Fact]
    public async Task Statements_are_prepared_on_a_direct_connection_and_never_through_a_pooler()
    {
        var direct = await SharedPostgres.ConnectionStringAsync();

        (await PreparedAfterRepeatsAsync(direct)).Should().Be(1);
        (await PreparedAfterRepeatsAsync($"{direct};Max Auto Prepare=0")).Should().Be(0);
        (await PreparedAfterRepeatsAsync(await PgBouncer.BeforeAsync(direct))).Should().Be(0);
    }

    [Fact]
    public async Task With_the_pool_exhausted_checks_go_on_and_all_else_is_a_503_until_it_frees()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        await using var server = await TestAuthServer.StartAsync(database, $"DATABASE_URL={database.Url};Maximum Pool Size=1");
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);

        await using (await server.Services.GetRequiredService<NpgsqlDataSource>().OpenConnectionAsync())
        {
            (await client.GetAsync("v1/sessions/current")).ShouldBe(200);
            (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(503, "service_unavailable");
        }

        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
    }

    [Fact]
    public async Task A_SQLite_file_that_comes_back_from_a_backup_gets_its_write_ahead_log_again()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var backup = Path.Combine(server.Database.Folder, "backup.db");
        await server.Database.QueryAsync($"VACUUM INTO '{backup}'");
        File.Exists($"{backup}-wal").Should().BeFalse();

        await using var restored = await server.StartAnotherAsync($"DATABASE_URL={backup}");
        await restored.RegisterAsync();

        File.Exists($"{backup}-wal").Should().BeTrue();
    }

    [Fact]
    public async Task Sign_ins_go_on_when_a_newer_instance_adds_a_column_to_every_table()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        await using var server = await TestAuthServer.StartAsync(database);
        var mira = await server.RegisterAsync();
        for (var i = 0; i < 15; i++) await server.SignInAsync(mira);

        foreach (var table in await database.QueryAsync("SELECT tablename::text FROM pg_tables WHERE tablename LIKE 'auth%'"))
        {
            await database.QueryAsync($"ALTER TABLE {table[0]} ADD COLUMN newer int");
        }

        for (var i = 0; i < 5; i++) (await (await server.SignInAsync(mira)).GetAsync("v1/me")).ShouldBe(200);
    }

    [Fact]
    public async Task Checks_use_the_index_even_while_the_table_is_small_enough_to_scan()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        await using var server = await TestAuthServer.StartAsync(database);
        var client = await server.SignInAsync(await server.RegisterAsync());
        await database.QueryAsync("ANALYZE");

        for (var i = 0; i < 100; i++) (await client.GetAsync("v1/me")).ShouldBe(200);
        await server.StopAsync();

        // A connection reports its statistics as it closes.
        const string Scans = "pg_stat_user_tables WHERE relname = 'auth_sessions'";
        await Programs.UntilAsync(async () => await database.CountAsync($"{Scans} AND idx_scan + seq_scan >= 100") == 1, "the statistics");
        (await database.CountAsync("pg_stat_user_indexes WHERE indexrelname = 'ix_auth_sessions_key' AND idx_scan >= 100")).Should().Be(1);
    }

    private static async Task<object?> PreparedAfterRepeatsAsync(string connectionString)
    {
        await using var pool = PostgresConnections.CreatePool(DatabaseAddress.Parse(connectionString));
        await using var connection = await pool.OpenConnectionAsync();
        await using var count = new NpgsqlCommand("SELECT count(*)::int FROM pg_prepared_statements", connection);
        for (var i = 0; i < 10; i++) await count.ExecuteScalarAsync();
        return await count.ExecuteScalarAsync();
    }
}
