using Auth.Application.Settings;
using Auth.Application.Users;
using Auth.Hosting;
using Auth.Tests.Harness;
using Auth.Tests.Modules.Faults;
using Auth.Tests.Modules.Faults.Improvised;
using Auth.Tests.Modules.Faults.Unbuildable;
using Auth.Tests.Modules.Faults.Unhandled;
using Auth.Tests.Modules.Shelves;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Visitor;
using Microsoft.AspNetCore.Builder;

namespace Auth.Tests.Modules;

public class ModuleMistakeTests
{
    private static readonly Dictionary<string, (IAuthModule Module, string Line)> Mistakes = new()
    {
        ["no handler"] = (new UnhandledModule(), "The module UnhandledModule has no handler for Forgotten.*"),
        ["a mapped command with none"] = Improvised(m => m.Api(api => api.Post<Forgotten>("x", "X")), "ImprovisedModule has no handler for Forgotten.*"),
        ["a form with none"] = Improvised(m => m.Pages(p => p.Form<Forgotten>("x", p["account"], "account", "done")), "ImprovisedModule has no handler for Forgotten.*"),
        ["a missing service"] = (new UnbuildableModule(), "The module UnbuildableModule cannot build its handler for Needy: *HttpClient*"),
        ["a route of the core"] = Improvised(m => m.Routes(site => site.MapGet("V1/me/", () => "")), "ImprovisedModule maps GET */V1/me/, and so does the server.*"),
        ["a route of a module"] = Improvised(
            m => m.Routes(site => site.MapDelete("v1/admin/users/{who}", () => "")), "ImprovisedModule maps DELETE *, and so does the module AdminModule.*"),
        ["a page of the core"] = Improvised(m => m.Pages(pages => pages.Add<SignUpPage>("signup")), "ImprovisedModule maps GET /api/auth/signup, and so*"),
        ["a command's name"] = Improvised(m => m.Api(api => api.Get<GetMe>("myself", "Me")), "ImprovisedModule has a route for a command named GetMe, and so*"),
        ["no migration"] = Improvised(m => m.Tables<Unmigrated>(), "unmigrated has changes to its tables that no migration holds. Run: *--context UnmigratedSqlite"),
        ["no context"] = Improvised(m => m.Tables<WithoutContext>(), "without_context has no migrations for this database. *SqliteMigrations<WithoutContext>."),
        ["a table of the core"] = Improvised(m => m.Tables<Squatting>(), "squatting maps Row to auth_sessions, but*"),
        ["a table of a module"] = Improvised(m => m.Tables<ShelfTables>().Tables<Copying>(), "copying has the table books, and so has the module shelves.*"),
        ["a UserId of another type"] = Improvised(m => m.Tables<Untied>(), "untied has a UserId in visits that is not a string*"),
        ["a change to User"] = Improvised(m => m.Tables<Meddling>(), "meddling changes User*"),
        ["a name"] = (new ImprovisedModule(m => m.Tables<Misnamed>()), "The Name of Misnamed must be*"),
    };

    public static TheoryData<string> Names => [.. Mistakes.Keys];

    [Theory, MemberData(nameof(Names))]
    public async Task A_mistake_stops_the_start_with_one_line_that_names_the_module(string mistake)
    {
        var start = () => ModuleServers.StartAsync(Engine.Sqlite, Mistakes[mistake].Module);

        (await start.Should().ThrowAsync<SetupException>().WithMessage(Mistakes[mistake].Line)).Which.Message.Should().NotContain("\n");
    }

    [Theory, OnBothDatabases]
    public async Task A_migration_that_may_not_run_at_the_start_is_named(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        await (await TestAuthServer.StartAsync(database)).DisposeAsync();

        var outcome = await ModuleServers.HostOf(database, "Auth__Database__MigrateAtStart=false").RunAsync("");

        outcome.ShouldExitWith(1).Errors.Trim().Should().MatchRegex(@"\A[^\n]*it lacks shelves/\d+_Initial[^\n]*migrate\z");
    }

    [Fact]
    public async Task A_verb_that_is_taken_is_refused() =>
        (await AuthHost.RunAsync(["--help"], new ImprovisedModule(m => m.Verb(_ => new("doctor"))))).Should().Be(1);

    private static (IAuthModule, string) Improvised(Action<ModuleBuilder> add, string line) => (new ImprovisedModule(add), $"The module {line}");
}
