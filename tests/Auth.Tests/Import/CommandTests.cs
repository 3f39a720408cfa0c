using System.Diagnostics;
using System.Text.Json.Nodes;
using Auth.Infrastructure.Import;
using Auth.Tests.Harness;
using Auth.WebApi.Hosting;
using Npgsql;

namespace Auth.Tests.Import;

/// <summary>The two commands as an operator runs them, each in a process of its own.</summary>
public class CommandTests
{
    [Fact]
    public async Task Import_prints_its_mapping_and_findings_and_export_writes_a_private_file()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        var source = database.Save("ID;Mail;Geheim;Farbe\n[1];ann@example.test;HASH;rot\n2;ANN@example.test;$2b$cut;blau");
        string[] import = ["import", source, "--map", "password=Geheim", "--report", "report.json"];
        JsonNode Report() => JsonNode.Parse(File.ReadAllText(Path.Combine(database.Folder, "report.json")))!;

        var stopped = await RunAsync(database, import);
        stopped.Code.Should().Be(1);
        stopped.Errors.Should().ContainAll("email-case: id [1] (ann@example.test), id 2 (ANN@example.test)", "--on-conflict keep-first");
        (Report()["outcome"]!.ToString(), Report()["conflicts"]![0]!["ids"]![1]!.ToString()).Should().Be(("stopped", "2"));

        var done = await RunAsync(database, [.. import, "--on-conflict", "keep-first"]);
        done.Code.Should().Be(0, done.Errors);
        done.Output.Should().MatchRegex("password +Geheim").And.MatchRegex("users imported +2").And.ContainAll("not carried over: Farbe", "Damaged hash", "kept by [1]");
        (Report()["mapping"]!["email"]!.ToString(), Report()["notes"]![0]!["kind"]!.ToString()).Should().Be(("Mail", "damaged-hash"));
        (done.Output + Report()).Should().NotContain(Imports.Hash).And.NotContain("\e");

        (await RunAsync(database, "export", "all.jsonl")).Output.Should().MatchRegex("auth_users +2");
        var export = Path.Combine(database.Folder, "all.jsonl");
        File.ReadAllText(export).Should().Contain(Imports.Hash);
        if (!OperatingSystem.IsWindows()) File.GetUnixFileMode(export).Should().Be(UnixFileMode.UserRead | UnixFileMode.UserWrite);
    }

    [Theory, OnBothDatabases]
    public async Task A_dry_run_leaves_no_table_and_no_file(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        var before = Directory.GetFileSystemEntries(database.Folder);

        var run = await RunAsync(database, "import", OtherSystems.Folder("authjs-mysql"), "--dry-run");

        run.Code.Should().Be(0, run.Errors);
        run.Output.Should().MatchRegex("users imported +5").And.MatchRegex("authenticators imported +1").And.Contain("is not configured");
        Directory.GetFileSystemEntries(database.Folder).Should().Equal(before);
        if (engine == Engine.Postgres) (await database.CountAsync("pg_tables WHERE schemaname = 'public'")).Should().Be(0);
    }

    [Fact]
    public async Task One_known_password_shows_a_wrong_recipe_before_anything_is_written()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        async Task<(int, bool)> CheckAsync(string recipe)
        {
            var settings = database.Save($$"""{"recipe": "{{recipe}}"}""");
            var run = await RunAsync(database, ["import", OtherSystems.Folder("salted-bcrypt"), "--source-settings", settings, "--check", "Farid.Berglund55@example.com"], "nickel heron 915");
            (run.Output + run.Errors).Should().NotContain("nickel heron");
            return (run.Code, run.Output.Contains("This would sign in"));
        }

        (await CheckAsync("bcrypt(salt + password)")).Should().Be((1, false));
        (await CheckAsync("bcrypt(password + salt)")).Should().Be((0, true));
        File.Exists(database.Url).Should().BeFalse();
    }

    [Fact]
    public async Task The_summary_counts_unverified_users_who_can_now_sign_in()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        var source = database.Save("id,email,emailVerified,password\n1,a@example.test,,HASH\n2,b@example.test,2024-01-01,HASH\n3,c@example.test,,");

        (await RunAsync(database, "import", source)).Output.Should().ContainAll("is not verified: 1.", "RequireVerifiedEmail");
    }

    [Fact]
    public async Task Neither_command_writes_over_the_source_or_the_database()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var source = server.Database.Save("id,username\n1,ann");

        server.Refusal(new ImportOptions(source) { ReportPath = source }).Should().Contain("Choose another file");
        server.Refusal(new ImportOptions(source) { ReportPath = server.Database.Url }).Should().Contain("Choose another file");
        var export = await RunAsync(server.Database, "export", "auth.db");

        (export.Code, export.Errors.Contains("Choose another file")).Should().Be((1, true));
        server.Import(source).ShouldSucceed();
    }

    [Fact]
    public async Task An_import_that_is_killed_after_writing_its_users_leaves_none()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Postgres);
        var source = server.Database.Save("id,username\n1,ann\n2,bo");

        // The audit entry is the last thing written, so the import waits here with everything else in place.
        await using var blocker = new NpgsqlConnection($"{server.Database.Url};Pooling=false");
        await blocker.OpenAsync();
        await using var block = new NpgsqlCommand("BEGIN; LOCK auth_audit IN SHARE MODE", blocker);
        await block.ExecuteNonQueryAsync();

        using var process = Start(server.Database, "import", source);
        try
        {
            await Programs.UntilAsync(
                async () => await server.Database.CountAsync("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'INSERT%'") > 0,
                "the import to reach its last write");
        }
        finally
        {
            process.Kill();
        }

        await process.WaitForExitAsync();
        await blocker.CloseAsync();

        server.Import(source).ShouldSucceed().Counts["usersImported"].Should().Be(2);
    }

    [Fact]
    public async Task A_check_that_finds_no_user_says_when_rows_could_not_be_read()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        var source = database.Save("id,email,password\n1,a@example.test,HASH\n2,b@example.test,HASH,one,too,many");

        var run = await RunAsync(database, ["import", source, "--check", "b@example.test"], "any password");

        run.Output.Should().Contain("No user in the source has that login. Some rows could not be read");
    }

    private static Process Start(TestDatabase database, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(AuthServer).Assembly.Location, .. arguments])
        {
            WorkingDirectory = database.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var setting in TestAuthServer.DefaultSettings(database).Select(text => text.Split('=', 2))) start.Environment[setting[0]] = setting[1];
        return Process.Start(start)!;
    }

    private static Task<(int Code, string Output, string Errors)> RunAsync(TestDatabase database, params string[] arguments) => RunAsync(database, arguments, typed: null);

    private static async Task<(int Code, string Output, string Errors)> RunAsync(TestDatabase database, string[] arguments, string? typed)
    {
        using var process = Start(database, arguments);
        if (typed is not null) await process.StandardInput.WriteLineAsync(typed);
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var kill = limit.Token.Register(process.Kill);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, await output, await errors);
    }
}
