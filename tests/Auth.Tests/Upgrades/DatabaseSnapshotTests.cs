using System.Text.Json;
using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Upgrades;

public class DatabaseSnapshotTests
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>Each kept database is named after its last migration, and is never written again.</summary>
    [Theory, OnBothDatabases]
    public async Task A_populated_database_of_every_schema_so_far_opens_whole(Engine engine)
    {
        var folder = Path.Combine(Machine.RepositoryRoot, "tests", "Auth.Tests", "Upgrades", $"{engine}");
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var fresh = await TestAuthServer.StartAsync(await SharedPostgres.DirectDatabaseAsync(engine), Installation.Settings(legacy));
        await using var freshDatabase = fresh.Database;
        var schema = (await freshDatabase.QueryAsync($"SELECT * FROM \"{Migrator.HistoryTable}\" ORDER BY 1"))[^1][0];
        var newest = Path.Combine(folder, $"{schema}.sql");
        if (Snapshots.ShouldUpdate && !File.Exists(newest)) await KeepAsync(fresh, newest);
        await fresh.StopAsync();

        var kept = Directory.GetFiles(folder, "*.sql");

        kept.Should().Contain(newest, "a new schema is kept with: {0}", Snapshots.HowToUpdate);
        foreach (var file in kept) await OpensWholeAsync(engine, file, Installation.Settings(legacy));
    }

    private static async Task KeepAsync(TestAuthServer server, string file)
    {
        var installation = await Installation.PopulateAsync(server);
        await server.StopAsync();
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        await File.WriteAllTextAsync(Path.ChangeExtension(file, "json"), JsonSerializer.Serialize(installation, Indented) + "\n");
        await File.WriteAllTextAsync(file, await Installation.DumpAsync(server.Database));
    }

    private static async Task OpensWholeAsync(Engine engine, string file, string[] settings)
    {
        var old = JsonSerializer.Deserialize<Installation>(await File.ReadAllTextAsync(Path.ChangeExtension(file, "json")))!;
        await using var database = await TestDatabase.CreateAsync(engine);
        await database.QueryAsync(await File.ReadAllTextAsync(file));
        var clock = new TestClock();
        clock.Advance(old.Time.AddMinutes(2) - clock.GetUtcNow());

        await using var server = await TestAuthServer.StartAsync(database, clock, new() { Settings = settings });

        var (mira, backEnd, visitor) = (new TestClient(server.BaseUrl) { Bearer = old.Session }, new TestClient(server.BaseUrl) { Bearer = old.ApiKey }, server.NewClient());
        (await mira.GetAsync("v1/me")).ShouldBe(200)["roles.0"].Should().Be("admin");
        (await backEnd.GetAsync("v1/admin/users")).ShouldBe(200).Json!["items"]!.AsArray().Should().HaveCount(4);
        (await backEnd.GetAsync("v1/admin/audit")).ShouldBe(200).Text.Should().Contain("passkey_added");
        (await visitor.SignInAsync(old.Mira.Email, old.Mira.Password)).ShouldBe(201)["user.id"].Should().Be(old.Mira.Id);
        (await old.RestorePasskey().SignInAsync(visitor)).ShouldBe(201)["user.id"].Should().Be(old.Mira.Id);
        (await Installation.SignInByLinkedAccountAsync(server)).ShouldBe(201)["user.id"].Should().Be(old.LinkedUserId);
        (await visitor.SignInAsync(old.Omar.Email, old.Omar.Password)).ShouldFailWith(401, "second_factor_required");
        (await visitor.SignInAsync(old.Omar.Email, old.Omar.Password, new AuthenticatorApp(old.TotpSecret, clock).Code())).ShouldBe(201);
        (await visitor.SignInAsync(old.Omar.Email, old.Omar.Password, old.RecoveryCode)).ShouldBe(201);
        (await server.SpendAsync("password-resets", old.ResetLink)).ShouldBe(204);
        (await server.SpendAsync("email-verifications", (await server.Mail.NextAsync("noor@example.test", "Verify")).Token)).ShouldBe(204);
        await server.RegisterAsync("new@example.test");
    }
}
