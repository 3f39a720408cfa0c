using Auth.Application.Admin;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Infrastructure.Export;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Storage;
using Auth.Tests.Cli;
using Auth.Tests.Harness;
using Auth.Tests.Import;
using Auth.Tests.Modules.Shelves;
using MediatR;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Modules;

public class ModuleTableTests
{
    private const string Shelves = "\"Shelves\"";

    [Theory, OnBothDatabases]
    public async Task A_module_s_rows_commit_with_the_core_s_change_or_neither_does(Engine engine)
    {
        await using var server = await ModuleServers.StartAsync(engine, new ShelvesModule());
        Task<Reply> RegisterAsync(string email) => server.NewClient().PostAsync("v1/users", new { email, name = "Hall", password = TestAuthServer.Password });

        (await RegisterAsync("mira@example.test")).ShouldBe(201);
        (await RegisterAsync("noor@example.test")).ShouldFailWith(409, "conflict");

        (await server.Database.CountAsync(Shelves), await server.Database.CountAsync("auth_users"), (await server.Mail.AllAsync()).Count).Should().Be((1, 1, 1));
    }

    [Theory, OnBothDatabases]
    public async Task An_application_s_reaction_runs_after_the_rows_are_written_and_locked(Engine engine)
    {
        List<bool> wasWritten = [];
        await using var server = await TestAuthServer.StartAsync(new TestServerOptions
        {
            Engine = engine,
            Services = services => services.AddScoped<INotificationHandler<UserEventRaised>>(scope => new Peek(scope.GetRequiredService<AuthDbContext>(), wasWritten)),
        });

        await server.RegisterAsync();

        wasWritten.Should().NotBeEmpty().And.AllBeEquivalentTo(true);
    }

    /// <summary>The start leaves this check out, to save its time, unless an application has tables of its own.</summary>
    [Theory, OnBothDatabases]
    public async Task The_built_in_modules_pass_the_check_of_tables(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var tables = server.Services.GetServices<IModuleTables>().ToList();

        var check = () => ModuleTableCheck.Run(tables, server.Services.GetRequiredService<DatabaseAddress>());

        tables.Should().NotBeEmpty();
        check.Should().NotThrow();
    }

    [Theory, OnBothDatabases]
    public async Task They_go_with_their_user_and_keep_no_other_from_going(Engine engine)
    {
        await using var server = await ModuleServers.StartAsync(engine, new ShelvesModule());
        var (mira, noor) = (await server.SignInNewUserAsync(), await server.SignInNewUserAsync());
        await mira.PostAsync("v1/me/shelves", new { name = "Hall", book = "Emma", lentTo = noor.User.Id });

        (await noor.DeleteAsync("v1/me")).ShouldBe(204);
        (await server.Database.CountAsync("books WHERE lent_to IS NULL")).Should().Be(1);

        (await server.SendAsync(new DeleteUser(mira.User.Id))).Error.Should().BeNull();
        (await server.Database.CountAsync(Shelves), await server.Database.CountAsync("books")).Should().Be((0, 0));
    }

    [Theory, OnBothDatabases(Engine.Sqlite), OnBothDatabases(Engine.Postgres)]
    public async Task They_are_exported_and_imported_whole_between_any_two_databases(Engine from, Engine to)
    {
        await using var old = await ModuleServers.StartAsync(from, new ShelvesModule());
        await using var server = await ModuleServers.StartAsync(to, new ShelvesModule());
        var (mira, noor) = (await old.SignInNewUserAsync(), await old.SignInNewUserAsync());
        foreach (var name in new[] { "Hall", "Attic" }) await mira.PostAsync("v1/me/shelves", new { name, book = "Emma", lentTo = noor.User.Id });
        var (before, file) = ((await mira.GetAsync("v1/me/shelves")).ShouldBe(200), await ExportAsync(old));

        server.Import(file).Counts.Should().Contain("shelvesImported", 2).And.Contain("booksImported", 2);
        server.Import(file).Counts.Should().Contain("shelvesImported", 0).And.Contain("booksImported", 0);

        mira.BaseUrl = server.BaseUrl;
        (await mira.GetAsync("v1/me/shelves")).Text.Replace("00Z", "00").Should().Be(before.Text.Replace("00Z", "00")).And.ContainAll("19.95", "[60,80]");
        (await mira.PostAsync("v1/me/shelves", new { name = "Cellar" })).ShouldBe(201).As<int>().Should().BeGreaterThan(2);
    }

    [Theory, OnBothDatabases]
    public async Task An_import_that_would_lose_a_row_writes_nothing(Engine engine)
    {
        await using var old = await ModuleServers.StartAsync(Engine.Sqlite, new ShelvesModule());
        await using var taken = await ModuleServers.StartAsync(engine, new ShelvesModule());
        await using var without = await TestAuthServer.StartAsync(engine);
        await (await old.SignInNewUserAsync()).PostAsync("v1/me/shelves", new { name = "Hall" });
        await (await taken.SignInNewUserAsync()).PostAsync("v1/me/shelves", new { name = "Attic" });
        var file = await ExportAsync(old);

        taken.Refusal(new ImportOptions(file)).Should().Contain("1 rows of Shelves have a key that another row has here");
        without.Refusal(new ImportOptions(file)).Should().ContainAll("Shelves", "same modules");

        (await taken.Database.CountAsync("auth_users"), await without.Database.CountAsync("auth_users")).Should().Be((1, 0));
    }

    [Theory, OnBothDatabases]
    public async Task A_program_without_the_module_still_serves_and_says_what_its_export_leaves_out(Engine engine)
    {
        await using var server = await ModuleServers.StartAsync(engine, new ShelvesModule());

        var outcome = await new Shell(server.Database).RunAsync("export all.jsonl");

        outcome.ShouldExitWith(0).Errors.Should().Contain("The tables of the module shelves are left out");
    }

    [Theory, OnBothDatabases]
    public async Task A_later_migration_runs_once_however_many_instances_start_and_an_unknown_one_stops_them(Engine engine)
    {
        await using var first = await ModuleServers.StartAsync(engine, new ShelvesModule());
        var (mira, database) = (await first.SignInNewUserAsync(), first.Database);
        await mira.PostAsync("v1/me/shelves", new { name = "Hall" });
        await first.StopAsync();
        await database.QueryAsync($"ALTER TABLE {Shelves} DROP COLUMN weight; DELETE FROM auth_migrations_shelves WHERE migration_id LIKE '%AddWeight'");

        var servers = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => first.StartAnotherAsync())));
        mira.BaseUrl = servers[0].BaseUrl;
        (await mira.GetAsync("v1/me/shelves")).ShouldBe(200)["0.name"].Should().Be("Hall");
        foreach (var server in servers) await server.DisposeAsync();

        await database.QueryAsync("INSERT INTO auth_migrations_shelves VALUES ('29990101000000_Later', '11')");
        await FluentActions.Awaiting(() => first.StartAnotherAsync()).Should().ThrowAsync<SetupException>().WithMessage("*_Later of the module shelves*");
    }

    [Fact]
    public async Task They_lie_in_the_server_s_schema()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        await using var server = await ModuleServers.StartAsync(database, new ShelvesModule(), $"DATABASE_URL={database.Url};Search Path=own");

        (await (await server.SignInNewUserAsync()).PostAsync("v1/me/shelves", new { name = "Hall" })).ShouldBe(201);

        (await database.CountAsync($"own.{Shelves}"), await database.CountAsync("pg_tables WHERE schemaname = 'public'")).Should().Be((1, 0));
        (await File.ReadAllTextAsync(await ExportAsync(server))).Should().Contain("\"name\":\"Hall\"");
    }

    private static async Task<string> ExportAsync(TestAuthServer server)
    {
        var file = Path.Combine(server.Database.Folder, "export.jsonl");
        await using var scope = server.Services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<Exporter>().Run(file);
        return file;
    }

    /// <summary>Asks on the bare connection, where the context cannot know of the question.</summary>
    private sealed class Peek(AuthDbContext db, List<bool> wasWritten) : INotificationHandler<UserEventRaised>
    {
        public async Task Handle(UserEventRaised raised, CancellationToken ct)
        {
            await using var command = db.CreateCommand("SELECT email FROM auth_users");
            wasWritten.Add(await command.ExecuteScalarAsync(ct) is not null);
        }
    }
}
