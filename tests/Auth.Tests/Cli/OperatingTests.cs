using System.Text.Json.Nodes;
using Auth.Tests.Harness;

namespace Auth.Tests.Cli;

public sealed class OperatingTests
{
    [Fact]
    public async Task Help_and_version_succeed_and_wrong_usage_exits_with_2_without_touching_anything()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        var shell = new Shell(database);

        (await shell.RunAsync("--help")).ShouldExitWith(0).Output.Should().ContainAll("auth-server", "users", "migrate", "doctor");
        (await shell.RunAsync("users create --help")).ShouldExitWith(0).Output.Should().Contain("--admin");
        (await shell.RunAsync("--version")).ShouldExitWith(0).Output.Should().MatchRegex(@"\A\d+\.\d+\.\d+\s*\z");
        foreach (var wrong in new[] { "serv", "users", "users ban", "users create", "users list --limit many", "audit --from yesterday" })
        {
            (await shell.RunAsync(wrong)).ShouldExitWith(2).Errors.Should().Contain("--help");
        }

        Directory.GetFileSystemEntries(database.Folder).Should().BeEmpty();
    }

    [Fact]
    public async Task A_port_in_use_or_an_unreachable_database_is_explained_in_one_line()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var unreachable = new Shell(server.Database, $"DATABASE_URL=postgres://auth:hunter2@127.0.0.1:{Programs.FreePort()}/auth");

        (await new Shell(server.Database).RunAsync($"--urls {server.Origin}")).ShouldExitWith(1).Errors.Trim().Should().Contain("--urls").And.NotContain("\n");
        foreach (var verb in new[] { "", "migrate" })
        {
            (await unreachable.RunAsync(verb)).ShouldExitWith(1).Errors.Trim().Should().Contain("DATABASE_URL").And.NotContainAny("hunter2", "\n");
        }
    }

    [Fact]
    public async Task With_migration_at_start_off_it_serves_only_after_migrate()
    {
        const string off = "Auth__Database__MigrateAtStart=false";
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        var shell = new Shell(database, off);

        (await shell.RunAsync("")).ShouldExitWith(1).Errors.Should().Contain("auth-server migrate");
        (await shell.RunAsync("doctor")).ShouldExitWith(1).Output.Should().MatchRegex("FAILED +database: .*auth-server migrate");
        (await shell.RunAsync("migrate")).ShouldExitWith(0).Output.Should().StartWith("Applied");

        await using var server = await TestAuthServer.StartAsync(database, off);
        await server.RegisterAsync();
        (await shell.RunAsync("doctor")).ShouldExitWith(0).Output.Should().Contain("is up to date").And.Contain("users create --admin");
    }

    [Fact]
    public async Task The_doctor_names_every_broken_part_and_the_setting_that_mends_it()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        var closed = $"127.0.0.1:{Programs.FreePort()}";
        var shell = new Shell(database,
            $"DATABASE_URL=postgres://auth:hunter2@{closed}/auth", $"EMAIL_SERVER=smtp://auth:hunter2@{closed}", "EMAIL_FROM=auth@example.test",
            "Auth__Providers__legacy__Type=http", $"Auth__Providers__legacy__Url=http://{closed}/check", $"Auth__Providers__legacy__Secret=whsec_{new string('A', 44)}");

        var report = (await shell.RunAsync("doctor --json")).ShouldExitWith(1).Output;

        var failed = JsonNode.Parse(report)!.AsArray().Where(f => (string?)f!["status"] == "failed").Select(f => $"{f!["subject"]}: {f["message"]}");
        string.Join('\n', failed).Should().Match("database: *DATABASE_URL*\nmail: *EMAIL_SERVER*\nprovider legacy: *Auth__Providers__legacy__Url*");
        report.Should().NotContain("hunter2");
        (await new Shell(database, "Auth__Session__Strategy=wrong").RunAsync("doctor")).ShouldExitWith(1).Output.Should().Contain("Auth__Session__Strategy must be");
    }

    [Theory, OnBothDatabases]
    public async Task The_doctor_counts_the_passwords_whose_pepper_is_gone(Engine engine)
    {
        static string[] Pepper(string id) => [$"Auth__Passwords__Peppers__{id}=a-pepper-of-some-length", $"Auth__Passwords__PepperId={id}"];
        await using var server = await TestAuthServer.StartAsync(engine);
        await server.RegisterAsync("long@example.test", new string('z', 100));
        foreach (var id in new[] { "old", "New" })
        {
            await using var peppered = await server.StartAnotherAsync(Pepper(id));
            await peppered.RegisterAsync($"{id}@example.test");
        }

        (await new Shell(server.Database, Pepper("NEW")).RunAsync("doctor")).ShouldExitWith(0).Output.Should().Contain("hashed with a pepper that is not set: 1.");
    }
}
