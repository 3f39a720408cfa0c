using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Tests.Harness;

namespace Auth.Tests.Import;

public class ConflictTests
{
    [Theory, OnBothDatabases]
    public async Task Colliding_logins_stop_the_import_and_keep_first_gives_each_to_one_user(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var options = new ImportOptions(server.Database.Save("""
            id,email,username,verified,password
            1,ann@example.test,ann1,no,HASH
            2,ANN@example.test,ann2,yes,HASH
            3,,bo@example.test,no,HASH
            4,bo@example.test,BO@example.test,no,HASH
            5,Mira@example.test,mira5,yes,HASH
            6,,Ｃｙ,no,HASH
            7,,cy,no,HASH
            8,dee@example.test,dee@example.test,no,HASH
            """));

        var stopped = server.Import(options);
        stopped.Outcome.Should().Be(ImportOutcome.Stopped);
        stopped.FirstConflicts.Select(conflict => $"{conflict.Kind} {string.Join(' ', conflict.Ids)}").Should()
            .BeEquivalentTo("email-case 1 2", "duplicate-login 3 4", $"login-taken {mira.Id} 5", "login-case 6 7");
        (await server.Database.CountAsync("auth_users")).Should().Be(1);

        server.Import(options with { KeepFirst = true }).ShouldSucceed().Notes[NoteKinds.NoLogin].FirstIds.Should().Equal("4", "7");

        foreach (var (login, id) in new[] { ("ann@example.test", "2"), ("ann1", "1"), ("bo@example.test", "3"), ("mira5", "5"), ("cy", "6"), ("dee@example.test", "8") })
        {
            (await server.WhoSignsInAsync(login)).Should().Be(id);
        }

        (await server.WhoSignsInAsync(mira.Email, mira.Password)).Should().Be(mira.Id);
        (await server.UsersAsync())["5"].Should().BeEquivalentTo(new { Email = (string?)null, EmailVerifiedAt = (DateTimeOffset?)null });
        server.Import(options).ShouldSucceed().Counts["usersAlreadyHere"].Should().Be(8, "what was settled is no conflict any more");
    }

    [Theory, OnBothDatabases]
    public async Task In_a_database_the_first_user_is_the_oldest_wherever_the_row_lies(Engine engine)
    {
        await using var application = await Imports.ApplicationAsync(engine, """
            CREATE TABLE users (id int, username text);
            INSERT INTO users VALUES (10, 'twin'), (9, 'twin');
            """);
        await using var server = await TestAuthServer.StartAsync(engine);

        server.Import(new ImportOptions(application.Url) { KeepFirst = true }).ShouldSucceed();

        (await server.UsersAsync())["9"].Username.Should().Be("twin");
    }

    [Theory, OnBothDatabases]
    public async Task A_repeated_id_and_a_link_to_two_users_are_not_merged(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        server.Refusal(new ImportOptions(server.Database.Save("id,username\n7,ann\n7,bo")) { KeepFirst = true }).Should().Contain("same id: 7");

        var options = new ImportOptions(server.Database.Save("""
            {"users": [{"id": 1, "username": "ann"}, {"id": 2, "username": "bo"}],
             "accounts": [{"userId": 1, "provider": "github", "providerAccountId": 5}, {"userId": 2, "provider": "github", "providerAccountId": 5}]}
            """));
        server.Import(options).Outcome.Should().Be(ImportOutcome.Stopped);

        server.Import(options with { KeepFirst = true }).ShouldSucceed().FirstConflicts.Single().Ids.Should().Equal("1", "2");
        (await server.Database.QueryAsync("SELECT user_id FROM auth_accounts")).Select(row => row[0]).Should().Equal("1");
    }
}
