using Auth.Application.Admin;
using Auth.Tests.Harness;
using Npgsql;

namespace Auth.Tests.Storage;

/// <summary>A batch carries its own COMMIT, so one that fails may or may not have been stored.</summary>
public class InterruptedBatchTests
{
    [Fact]
    public async Task A_commit_whose_answer_is_lost_is_an_outage_and_is_never_stored_twice()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        using var relay = new CountingRelay(await PgBouncer.BeforeAsync(database.Url));
        await using var server = await relay.StartQuietServerAsync(database);
        var mira = await server.RegisterAsync();

        // The database sends BEGIN's answer first, so the relay must hold it back until the rest has run.
        relay.LoseAnswerTo("auth_sessions", once: async () => await database.CountAsync("auth_sessions") == 1);
        var reply = await server.NewClient().SignInAsync(mira.Email, mira.Password);

        reply.ShouldFailWith(503, "service_unavailable");
        (await database.CountAsync("auth_sessions")).Should().Be(1);
        (await database.CountAsync("auth_audit WHERE type = 'signed_in'")).Should().Be(1);
    }

    [Fact]
    public async Task An_update_whose_answer_is_lost_is_not_repeated_over_a_later_one()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        using var relay = new CountingRelay(await PgBouncer.BeforeAsync(database.Url));
        await using var server = await relay.StartQuietServerAsync(database);
        var mira = await server.SignInAsync(await server.RegisterAsync());

        relay.LoseAnswerTo("auth_users", once: async () =>
            (await database.QueryAsync("UPDATE auth_users SET name = 'Later' WHERE name = 'Earlier' RETURNING id")).Count == 1);
        var reply = await mira.PatchAsync("v1/me", new { name = "Earlier" });

        reply.ShouldFailWith(503, "service_unavailable");
        (await database.CountAsync("auth_users WHERE name = 'Later'")).Should().Be(1);
        (await database.CountAsync("auth_audit WHERE type = 'profile_changed'")).Should().Be(1);
    }

    [Theory]
    [InlineData("pending - 1", "auth_throttles WHERE key LIKE 'address:%' AND count > 0", "auth_throttles WHERE count > 1")]
    [InlineData("WITH counted", "auth_audit WHERE type = 'sign_in_failed'", "auth_audit WHERE type = 'sign_in_failed' GROUP BY type HAVING count(*) > 1")]
    public async Task A_wrong_guess_is_settled_and_audited_once_though_the_answer_is_lost(string statement, string stored, string storedTwice)
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        using var relay = new CountingRelay(await PgBouncer.BeforeAsync(database.Url));
        await using var server = await relay.StartQuietServerAsync(database);
        var mira = await server.RegisterAsync();

        relay.LoseAnswerTo(statement, once: async () => await database.CountAsync(stored) > 0);
        var reply = await server.NewClient().SignInAsync(mira.Email, "wrong");

        reply.ShouldFailWith(503, "service_unavailable");
        (await database.QueryAsync($"SELECT 1 FROM {storedTwice}")).Should().BeEmpty();
    }

    [Fact]
    public async Task A_sign_in_that_deadlocks_with_a_sweep_of_its_counters_still_succeeds()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        await using var server = await TestAuthServer.StartAsync(database);
        var mira = await server.RegisterAsync();
        (await server.NewClient().SignInAsync(mira.Email, "wrong")).ShouldBe(401);

        await using var source = NpgsqlDataSource.Create(new NpgsqlConnectionStringBuilder(database.Url) { Pooling = false });
        await using var sweep = await source.OpenConnectionAsync();
        async Task SweepAsync(string sql)
        {
            await using var command = new NpgsqlCommand(sql, sweep);
            await command.ExecuteNonQueryAsync();
        }

        // Whoever looks for the deadlock first is the one to be rolled back, so the sweep never looks.
        await SweepAsync("BEGIN; SET LOCAL deadlock_timeout = '1h'; DELETE FROM auth_throttles WHERE key LIKE 'password:%'");
        var sweeping = SweepAsync("""
            DO $$ BEGIN
                WHILE NOT EXISTS (SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))) LOOP PERFORM pg_sleep(0.01); END LOOP;
            END $$;
            DELETE FROM auth_throttles;
            COMMIT
            """);
        var signIn = server.NewClient().SignInAsync(mira.Email, mira.Password);
        await sweeping;

        (await signIn).ShouldBe(201);
    }

    [Fact]
    public async Task A_deletion_that_loses_its_connection_before_the_commit_is_done_again_whole()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        using var relay = new CountingRelay(database.Url);
        await using var server = await relay.StartQuietServerAsync(database);
        var (mira, wasCut) = (await server.RegisterAsync(), false);
        relay.BeforeAnswerTo = asked =>
        {
            if (wasCut || !asked.Contains("DELETE FROM \"auth_users\"")) return Task.CompletedTask;
            wasCut = true;
            throw new IOException();
        };

        var deleted = await server.SendAsync(new DeleteUser(mira.Id));

        (wasCut, deleted.Error, await database.CountAsync("auth_users")).Should().Be((true, null, 0));
    }
}
