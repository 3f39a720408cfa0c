using Auth.Tests.Admin;
using Auth.Tests.Applications;

namespace Auth.Tests.Cli;

public sealed class AdminVerbTests
{
    [Fact]
    public async Task The_first_administrator_and_a_key_are_made_on_an_empty_database()
    {
        const string password = " pflaume über traktor ";
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        var shell = new Shell(database);

        var created = await shell.RunAsync("users create --admin --email root@example.test --json", $"{password}\n");
        var key = (await shell.RunAsync("api-keys create billing")).ShouldExitWith(0).Output.Trim();
        (await shell.RunAsync("users create --email late@example.test")).ShouldExitWith(1).Errors.Should().Contain("standard input");
        (await shell.RunAsync("users delete ROOT@example.test")).ShouldExitWith(1).Errors.Should().Contain("last_admin");

        await using var server = await TestAuthServer.StartAsync(database);
        var admin = await server.SignInAsync(new TestUser("", "root@example.test", password));
        (await admin.GetAsync("v1/admin/users")).Column("id").Should().Equal((string?)created.Json["id"]);
        (await new TestClient(server.BaseUrl) { Bearer = key }.GetAsync("v1/admin/audit?actor=cli")).Column("type").Should().Contain(["api_key_created", "user_created"]);
    }

    [Fact]
    public async Task Verbs_act_on_a_running_server_and_list_as_tables_or_JSON()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Postgres);
        var (shell, mira) = (new Shell(server.Database), await server.RegisterAsync());
        var client = await server.SignInAsync(mira);
        await server.RegisterAsync("mo@example.test");

        (await shell.RunAsync($"users set-roles {mira.Email} staff billing")).ShouldExitWith(0).Output.Should().BeEmpty();
        (await shell.RunAsync($"users ban {mira.Id} --reason Spam")).ShouldExitWith(0);
        (await client.GetAsync("v1/me")).ShouldBe(401);

        var table = (await shell.RunAsync("users list --search m --limit 1")).ShouldExitWith(0);
        table.Output.Should().MatchRegex($@"\AID +EMAIL.*\n{mira.Id} +{mira.Email} .* billing,staff .*\n\z");
        table.Errors.Should().Contain($"--after {mira.Email}");
        (await shell.RunAsync($"users show {mira.Email}")).ShouldExitWith(0).Output.Should().Contain("Spam");
        var log = (await shell.RunAsync($"audit --user {mira.Email} --actor cli --from 2001-01-01 --json")).Json;
        log["items"]!.AsArray().Select(entry => (string?)entry!["type"]).Should().Equal("user_banned", "roles_changed");
    }

    [Fact]
    public async Task An_applications_user_is_found_by_the_email_address_that_is_listed_unless_others_share_it()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (shell, shop) = (new Shell(server.Database), await Backend.OfAsync(server));
        var alone = await shop.StartAsync("41");

        (await shell.RunAsync("users end-sessions SHARED@example.test")).ShouldExitWith(0);
        (await shop.IsLiveAsync(alone)).Should().BeFalse();

        var (again, namesake) = (await shop.StartAsync("41"), await server.RegisterAsync("shared@example.test"));
        (await shell.RunAsync("users end-sessions shared@example.test")).ShouldExitWith(1).Errors.Should().Contain($"{namesake.Id}, 41");
        (await shop.IsLiveAsync(again)).Should().BeTrue();
    }

    [Fact]
    public async Task A_verb_says_when_it_has_made_a_new_database_and_doctor_takes_the_servers_urls()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        var shell = new Shell(database);

        (await shell.RunAsync("users list")).ShouldExitWith(0).Errors.Should().Contain($"Created the SQLite database {database.Url}.");
        (await shell.RunAsync("users list")).ShouldExitWith(0).Errors.Should().NotContain("Created");
        (await shell.RunAsync("doctor --urls http://localhost:6180")).Output.Should().Contain("http://localhost:6180/api/auth/signin");
    }
}
