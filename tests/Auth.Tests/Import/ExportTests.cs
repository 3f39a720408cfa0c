using Auth.Domain.ApiKeys;
using Auth.Domain.Passkeys;
using Auth.Infrastructure.Import;
using Auth.Tests.Harness;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Import;

public class ExportTests
{
    [Theory]
    [InlineData(Engine.Sqlite, Engine.Postgres)]
    [InlineData(Engine.Postgres, Engine.Sqlite)]
    public async Task An_installation_moves_whole_to_a_server_that_is_already_running(Engine from, Engine to)
    {
        await using var old = await TestAuthServer.StartAsync(from);
        var (mira, client, secret) = await FillAsync(old);
        await using var server = await TestAuthServer.StartAsync(to);
        var file = old.Export();

        server.Import(file).ShouldSucceed();

        File.ReadAllText(file).Should().NotContainAny(secret, "gho_token", client.Bearer, TestAuthServer.Secret);
        Rows(server.Export()).Should().Contain(Rows(file));
        (await server.Database.CountAsync("auth_logins")).Should().Be(await old.Database.CountAsync("auth_logins"));

        client.BaseUrl = server.BaseUrl;
        (await client.GetAsync("v1/me")).ShouldBe(200)["roles.0"].Should().Be("admin");
        (await client.GetAsync("v1/me/methods"))["passkeys.0.name"].Should().Be("Laptop");
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "second_factor_required");
        server.Clock.Advance(TimeSpan.FromMinutes(5));
        (await server.NewClient().SignInAsync(mira.Email, mira.Password, server.CodeFor(secret))).ShouldBe(201);
        (await server.WhoSignsInAsync("ann")).Should().Be("1");
    }

    [Theory, OnBothDatabases]
    public async Task Importing_an_export_again_brings_back_nothing_that_was_removed(Engine engine)
    {
        await using var old = await TestAuthServer.StartAsync(Engine.Sqlite);
        await FillAsync(old);
        await using var server = await TestAuthServer.StartAsync(engine);
        var file = old.Export();
        server.Import(file).ShouldSucceed();
        await server.Database.RunAsync("""
            DELETE FROM auth_sessions; DELETE FROM auth_totp_factors; DELETE FROM auth_passkeys; DELETE FROM auth_api_keys; DELETE FROM auth_users WHERE id = '1'
            """);
        var before = Rows(server.Export());

        server.Import(file).ShouldSucceed().Counts["usersDeletedHere"].Should().Be(1);

        Rows(server.Export()).Should().Equal(before);
    }

    [Theory, OnBothDatabases]
    public async Task An_export_needs_its_secret_and_all_its_lines(Engine engine)
    {
        await using var old = await TestAuthServer.StartAsync(Engine.Sqlite);
        await old.RegisterAsync();
        var file = old.Export();
        var lines = File.ReadAllLines(file);
        await using var server = await TestAuthServer.StartAsync(engine, "AUTH_SECRET=", "AUTH_SECRET_1=another-secret-that-is-long-enough-456789");
        server.Refusal(new ImportOptions(file)).Should().Contain("another AUTH_SECRET");

        await using var rotated = await server.StartAnotherAsync($"AUTH_SECRET={TestAuthServer.Secret}");
        (string[] Lines, string Says)[] damaged =
        [
            (lines[..^1], "cut short"),
            ([.. lines[..^2], lines[^1]], "Lines were lost"),
            ([.. lines.Select(line => line.Replace("\"ban_reason\"", "\"colour\""))], "does not know the column colour"),
            ([.. lines.Select(line => line.Replace("\"roles\":[]", "\"roles\":7"))], "Line 3: this is not as auth-server export wrote it"),
        ];
        foreach (var (text, says) in damaged) rotated.Refusal(new ImportOptions(server.Database.Save(string.Join('\n', text)))).Should().Contain(says);

        (await server.Database.CountAsync("auth_users")).Should().Be(0);
        rotated.Import(file).ShouldSucceed().Counts["usersImported"].Should().Be(1);
    }

    private static List<string> Rows(string file) => [.. File.ReadLines(file).Skip(1).SkipLast(1)];

    /// <summary>Puts a row in every table that lasts.</summary>
    private static async Task<(TestUser User, TestClient Client, string Secret)> FillAsync(TestAuthServer server)
    {
        server.ImportText("""
            {"users": [{"id": 1, "username": "ann", "name": "Ann \"Å\" 🔑", "password": "HASH"}],
             "accounts": [{"userId": 1, "provider": "github", "providerAccountId": 5, "access_token": "gho_token", "expires_at": 1700000000}]}
            """);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        var secret = await server.EnrolTotpAsync(client);
        await server.ReadAsync(async db =>
        {
            var now = server.Clock.GetUtcNow();
            (await db.Users.SingleAsync(user => user.Id == mira.Id)).SetRoles(["admin", "editor"]);
            db.Passkeys.Add(new Passkey { Id = "key", UserId = mira.Id, Name = "Laptop", PublicKey = [0, 255, 7], Transports = ["usb"], IsSecondFactor = false, CreatedAt = now });
            db.ApiKeys.Add(new ApiKey { Name = "back end", Hash = "hash", CreatedAt = now });
            return await db.SaveChangesAsync();
        });
        await server.Mail.AllAsync();
        return (mira, client, secret);
    }
}
