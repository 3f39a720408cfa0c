using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Npgsql;

namespace Auth.Tests.Upgrades;

/// <summary>What the people in a kept database hold outside it, and the moment at which it was dumped.</summary>
internal sealed record Installation(
    DateTimeOffset Time, TestUser Mira, string Session, string ResetLink, TestUser Omar, string TotpSecret, string RecoveryCode,
    string PasskeyId, byte[] PasskeyPrivateKey, string PasskeyUserHandle, string LinkedUserId, string ApiKey)
{
    public const string Origin = "https://auth.example.test";

    /// <summary>The kept databases were made under these and <see cref="TestAuthServer.Secret"/>, so none may change.</summary>
    public static string[] Settings(FakeSystem legacy) =>
        [$"AUTH_URL={Origin}", "Auth__Passwords__PepperId=1", "Auth__Passwords__Peppers__1=a-pepper-for-the-kept-databases", .. legacy.AsProvider()];

    public static Task<Reply> SignInByLinkedAccountAsync(TestAuthServer server) =>
        server.NewClient().PostAsync("v1/sessions/providers/legacy", new { fields = new { username = "mira", password = TestAuthServer.Password } });

    public static async Task<Installation> PopulateAsync(TestAuthServer server)
    {
        var (mira, omar) = (await server.RegisterVerifiedAsync("mira.holt@example.test"), await server.RegisterVerifiedAsync("omar@example.test"));
        await server.Database.QueryAsync($"UPDATE auth_users SET roles = '{(server.Database.Engine == Engine.Sqlite ? "[\"admin\"]" : "{admin}")}' WHERE id = '{mira.Id}'");
        var client = await server.SignInAsync(mira);
        var apiKey = (await client.PostAsync("v1/admin/api-keys", new { name = "Back end" })).ShouldBe(201)["key"];
        var passkey = new SoftwareKey(Origin);
        (await passkey.EnrolAsync(client)).ShouldBe(201);
        var app = await AuthenticatorApp.EnrolAsync(server, omar);
        var linked = (await SignInByLinkedAccountAsync(server)).ShouldBe(201)["user.id"];
        var reset = await server.MailResetAsync(mira.Email);

        // With a file in the place of the mail folder, the last mail stays queued.
        await server.Mail.AllAsync();
        var folder = Path.Combine(server.Database.Folder, "mail");
        Directory.Delete(folder, recursive: true);
        await File.WriteAllTextAsync(folder, "");
        await server.RegisterAsync("noor@example.test");

        using var key = ECDsa.Create(passkey.Key);
        return new(server.Clock.GetUtcNow(), mira, client.Bearer!, reset.Token, omar, app.Secret, app.RecoveryCodes[0],
            passkey.Id, key.ExportECPrivateKey(), passkey.UserHandle!, linked, apiKey);
    }

    /// <summary>The database as plain SQL, by its engine's own tool.</summary>
    public static async Task<string> DumpAsync(TestDatabase database)
    {
        if (database.Engine == Engine.Sqlite) return await Programs.RunAsync(new(Machine.RequireProgram("sqlite3"), [database.Url, ".dump"]));

        var source = new NpgsqlConnectionStringBuilder(database.Url);
        var dump = await Programs.RunAsync(
            new(Machine.RequireProgram("pg_dump"), ["--inserts", "--no-owner", "-h", source.Host!, "-p", $"{source.Port}", "-U", source.Username!, source.Database!])
            {
                Environment = { ["PGPASSWORD"] = source.Password },
            });

        // Comments, psql's own commands, and settings that only some versions know.
        return Regex.Replace(dump, @"^(--.*|\\.*|SET .*|SELECT pg_catalog\.set_config.*|)\n", "", RegexOptions.Multiline);
    }

    public SoftwareKey RestorePasskey()
    {
        using var key = ECDsa.Create();
        key.ImportECPrivateKey(PasskeyPrivateKey, out _);
        return new SoftwareKey(Origin) { Id = PasskeyId, UserHandle = PasskeyUserHandle, Key = key.ExportParameters(includePrivateParameters: true) };
    }
}
