using Auth.Application.Sessions;
using Auth.Domain.Sessions;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Auth.Tests.Sessions;

public class SessionQueryTests
{
    [Theory, OnBothDatabases]
    public async Task Each_check_gets_its_own_row_among_repeats_gaps_and_bans(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, noor, ben) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"), await server.RegisterAsync("ben@example.test"));
        var (miras, noors, bens) = (await KeyAsync(server, mira), await KeyAsync(server, noor), await KeyAsync(server, ben));
        await server.Database.QueryAsync($"UPDATE auth_users SET banned_at = created_at WHERE id = '{ben.Id}'");

        var answers = await Task.WhenAll(await AskTogetherAsync(server, "unknown", noors, bens, miras, noors, "", miras));

        answers.Select(session => session?.User.Id).Should().Equal(null, noor.Id, null, mira.Id, noor.Id, null, mira.Id);
    }

    [Theory]
    [InlineData(Engine.Sqlite, "roles = 'admin'")]
    [InlineData(Engine.Sqlite, "email_verified_at = -1")]
    [InlineData(Engine.Postgres, "roles = '{{admin}}'")]
    [InlineData(Engine.Postgres, "email_verified_at = '20260-01-01'")]
    public async Task A_damaged_row_fails_its_own_check_and_none_that_shares_its_query(Engine engine, string slip)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, noor) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"));
        var (miras, damaged) = (await KeyAsync(server, mira), await server.SignInAsync(noor));
        await server.Database.QueryAsync($"UPDATE auth_users SET {slip} WHERE id = '{noor.Id}'");

        var answers = await AskTogetherAsync(server, miras, SessionHandle.Of(damaged.Bearer!).Key, miras);

        (await Task.WhenAll(answers[0], answers[2])).Select(session => session?.User.Id).Should().Equal(mira.Id, mira.Id);
        (await Assert.ThrowsAsync<InvalidDataException>(() => answers[1])).Message.Should().Contain(noor.Id);
        (await damaged.GetAsync("v1/sessions/current")).ShouldFailWith(500, "internal_error");
    }

    [Fact]
    public async Task A_row_that_PostgreSQL_refuses_to_send_fails_its_own_check_alone()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres, postgresUrl: null, options: "ENCODING 'SQL_ASCII' LOCALE 'C' TEMPLATE template0");
        await using var server = await TestAuthServer.StartAsync(database);
        var (mira, noor) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"));
        var (miras, damaged) = (await KeyAsync(server, mira), await server.SignInAsync(noor));
        var noors = SessionHandle.Of(damaged.Bearer!).Key;
        await database.QueryAsync($@"UPDATE auth_users SET name = E'Ren\xe9e' WHERE id = '{noor.Id}'");

        var answers = await AskTogetherAsync(server, miras, noors, "unknown", noors, miras);

        (await Task.WhenAll(answers[0], answers[2], answers[4])).Select(session => session?.User.Id).Should().Equal(mira.Id, null, mira.Id);
        await Assert.ThrowsAsync<PostgresException>(() => answers[1]);
        await Assert.ThrowsAsync<PostgresException>(() => answers[3]);
        (await damaged.GetAsync("v1/sessions/current")).ShouldFailWith(500, "internal_error");
    }

    private static async Task<Task<StoredSession?>[]> AskTogetherAsync(TestAuthServer server, params string[] keys)
    {
        SessionCheck[] checks = [.. keys.Select(key => new SessionCheck(key))];
        await server.Services.GetRequiredService<SessionQuery>().AnswerAsync(checks);
        foreach (var check in checks) check.TrySetResult(null);
        return [.. checks.Select(check => check.Task)];
    }

    private static async Task<string> KeyAsync(TestAuthServer server, TestUser user) => SessionHandle.Of((await server.SignInAsync(user)).Bearer!).Key;
}
