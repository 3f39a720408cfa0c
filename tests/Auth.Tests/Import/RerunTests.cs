using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Tests.Harness;

namespace Auth.Tests.Import;

public class RerunTests
{
    private const string Application = """
        CREATE TABLE users (id int, email text, password text);
        CREATE TABLE accounts (user_id int, provider text, provider_account_id text);
        CREATE TABLE sessions (session_token text, user_id int, expires text);
        INSERT INTO users VALUES (1, 'ann@example.test', 'HASH'), (2, 'bo@example.test', 'HASH'), (3, 'cy@example.test', 'HASH');
        INSERT INTO accounts VALUES (2, 'github', '22'), (3, 'github', '33');
        INSERT INTO sessions VALUES ('of-ann', 1, '2099-01-01'), ('of-bo', 2, '2099-01-01');
        """;

    [Theory, OnBothDatabases]
    public async Task A_second_run_adds_what_is_new_and_undoes_nothing_that_happened_here(Engine engine)
    {
        await using var application = await Imports.ApplicationAsync(Engine.Sqlite, Application);
        await using var server = await TestAuthServer.StartAsync(engine);
        server.Import(application.Url).ShouldSucceed();

        var (ann, bo, cy) = (await SignInAsync("ann"), await SignInAsync("bo"), await SignInAsync("cy"));
        await server.Browser("of-ann").PostFormAsync("signout");
        (await ann.PutAsync("v1/me/password", new { currentPassword = Imports.Password, newPassword = TestAuthServer.Password })).ShouldBe(204);
        (await bo.DeleteAsync("v1/me", new { })).ShouldBe(204);
        (await cy.DeleteAsync($"v1/me/accounts/{(await cy.GetAsync("v1/me/methods"))["accounts.0.id"]}", new { })).ShouldBe(204);
        await server.Database.RunAsync("DELETE FROM auth_audit");
        await application.RunAsync("""
            INSERT INTO users VALUES (4, 'dee@example.test', 'HASH');
            INSERT INTO accounts VALUES (3, 'google', '333');
            INSERT INTO sessions VALUES ('later-of-ann', 1, '2099-01-01'), ('of-cy', 3, '2099-01-01'), ('of-dee', 4, '2099-01-01');
            UPDATE users SET email = 'cy@elsewhere.test' WHERE id = 3;
            """);

        var report = server.Import(application.Url).ShouldSucceed();

        report.Counts.Select(count => $"{count.Key} {count.Value}").Should()
            .Equal("usersRead 4", "usersImported 1", "usersAlreadyHere 2", "usersDeletedHere 1", "accountsImported 1", "sessionsImported 2");
        foreach (var (token, id) in new[] { ("of-ann", null), ("later-of-ann", null), ("of-bo", null), ("of-cy", "3"), ("of-dee", "4") })
        {
            (await server.Browser(token).WhoAmIAsync()).Should().Be(id, token);
        }

        (await server.NewClient().SignInAsync("ann@example.test", Imports.Password)).ShouldBe(401);
        (await server.UsersAsync()).Keys.Should().BeEquivalentTo("1", "3", "4");
        (await server.Database.QueryAsync("SELECT provider FROM auth_accounts")).Select(row => row[0]).Should().Equal("google");

        Task<TestClient> SignInAsync(string name) => server.SignInAsync(new TestUser("", $"{name}@example.test", Imports.Password));
    }

    [Theory, OnBothDatabases]
    public async Task Another_system_s_user_with_the_same_id_is_never_taken_for_ours(Engine engine)
    {
        await using var application = await Imports.ApplicationAsync(Engine.Sqlite, Application);
        await using var server = await TestAuthServer.StartAsync(engine);
        server.ImportText("id,email,password\n2,zed@example.test,HASH");
        var options = new ImportOptions(application.Url);

        var stopped = server.Import(options);
        (stopped.Outcome, stopped.FirstConflicts.Single().Kind).Should().Be((ImportOutcome.Stopped, "id-taken"));
        server.Import(options with { KeepFirst = true }).Outcome.Should().Be(ImportOutcome.Stopped);

        server.Import(options with { SkipTakenIds = true }).ShouldSucceed().FirstConflicts.Single().Ids.Should().Equal("2");
        (await server.Browser("of-bo").WhoAmIAsync()).Should().BeNull();
        (await server.Database.CountAsync("auth_accounts WHERE user_id = '2'")).Should().Be(0);

        await server.Database.RunAsync("DELETE FROM auth_users WHERE id <> '2'");
        server.Import(options with { IdPrefix = "shop-" }).ShouldSucceed();
        (await server.Browser("of-bo").WhoAmIAsync()).Should().Be("shop-2");
    }

    [Theory, OnBothDatabases]
    public async Task A_dry_run_counts_what_a_real_one_writes_and_neither_changes_the_source(Engine engine)
    {
        await using var application = await Imports.ApplicationAsync(Engine.Sqlite, Application);
        await using var server = await TestAuthServer.StartAsync(engine);
        var (source, before) = (File.ReadAllBytes(application.Url), File.ReadAllText(server.Export()));

        var dry = server.Import(new ImportOptions(application.Url) { DryRun = true });

        dry.Outcome.Should().Be(ImportOutcome.DryRun);
        File.ReadAllText(server.Export()).Should().Be(before);
        server.Import(application.Url).ShouldSucceed().Counts.Should().Equal(dry.Counts).And.Contain("sessionsImported", 2);
        File.ReadAllBytes(application.Url).Should().Equal(source);
    }

    [Theory, OnBothDatabases]
    public async Task Two_imports_at_once_bring_each_user_once(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var file = server.Database.Save("id,username\n" + string.Concat(Enumerable.Range(0, 2000).Select(i => $"{i},u{i}\n")));

        var reports = await Task.WhenAll(Task.Run(() => server.Import(file)), Task.Run(() => server.Import(file)));

        reports.Select(report => report.ShouldSucceed().Counts["usersImported"]).Should().BeEquivalentTo([0L, 2000L]);
    }

    [Theory, OnBothDatabases]
    public async Task A_failure_at_the_last_write_leaves_nothing(Engine engine)
    {
        await using var application = await Imports.ApplicationAsync(Engine.Sqlite, Application);
        await using var server = await TestAuthServer.StartAsync(engine);
        await server.Database.RunAsync("ALTER TABLE auth_audit RENAME TO gone");

        server.Refusal(new ImportOptions(application.Url)).Should().Contain("auth_audit");

        foreach (var table in new[] { "auth_users", "auth_accounts", "auth_sessions", "auth_imported" }) (await server.Database.CountAsync(table)).Should().Be(0);
    }
}
