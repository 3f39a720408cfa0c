using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Passwords;
using Auth.Tests.Harness;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Import;

/// <summary>Data that the real libraries wrote, against the outcomes that were checked with them.</summary>
public class SampleTests
{
    [Theory]
    [OnBothDatabases("prisma-postgres"), OnBothDatabases("pg-adapter-postgres"), OnBothDatabases("drizzle-sqlite"), OnBothDatabases("solid-start-postgres")]
    [OnBothDatabases("solid-start-sha256"), OnBothDatabases("better-auth-postgres"), OnBothDatabases("users"), OnBothDatabases("aspnet-identity")]
    public async Task Every_user_and_session_of_a_sample_has_its_expected_outcome(Engine engine, string sample)
    {
        var expected = Imports.ReadFixture("expected.json")["sources"]![sample]!;
        await using var server = await TestAuthServer.StartAsync(engine, $"Auth__Passwords__LegacyPepper={expected["pepper"]}", "Auth__Throttling__Enabled=false");
        var (holder, source) = await Imports.LoadAsync(expected);
        await using var _ = holder;

        var conflicts = expected["conflicts"]!.Deserialize<ImportConflict[]>(JsonSerializerOptions.Web)!;
        if (conflicts.Length > 0)
        {
            server.Import(source).Outcome.Should().Be(ImportOutcome.Stopped);
            (await server.Database.CountAsync("auth_users")).Should().Be(0);
        }

        var report = server.Import(new ImportOptions(source) { KeepFirst = true }).ShouldSucceed();
        report.FirstConflicts.Should().BeEquivalentTo(conflicts.Select(conflict => conflict with { KeptBy = conflict.Ids[0] }));

        var stored = await server.UsersAsync();
        stored.Keys.Should().BeEquivalentTo(expected["users"]!.AsArray().Select(user => (string)user!["id"]!));
        foreach (var user in expected["users"]!.AsArray())
        {
            var id = (string)user!["id"]!;
            var hasLost = conflicts.Any(conflict => conflict.Ids.Skip(1).Contains(id));
            (stored[id].Name, stored[id].EmailVerifiedAt is not null).Should().Be(((string?)user["name"], (bool)user["emailVerified"]!));
            stored[id].Email.Should().Be(hasLost ? null : (string?)user["email"]);
            (await server.ReadAsync(db => db.Accounts.Where(a => a.UserId == id).Select(a => a.Provider + a.ProviderAccountId).ToListAsync()))
                .Should().BeEquivalentTo(user["accounts"]!.AsArray().Select(account => $"{account!["provider"]}{account["providerAccountId"]}"));

            if ((bool?)user["signIn"] == false) report.Notes.Values.SelectMany(note => note.FirstIds).Should().Contain(id);
            await CheckPasswordsAsync(server, user, signsIn: (bool?)user["signIn"] ?? !hasLost || stored[id].Username == (string?)user["login"]);
        }

        await CheckSessionsAsync(server, expected["sessions"]?.AsArray() ?? []);
    }

    private static async Task CheckPasswordsAsync(TestAuthServer server, JsonNode user, bool signsIn)
    {
        var (id, login, password) = ((string)user["id"]!, (string)(user["login"] ?? user["email"])!, (string?)user["password"] ?? "anything at all");
        foreach (var wrong in user["wrongPasswords"]!.AsArray().Select(wrong => (string)wrong!).Concat(signsIn ? [] : [password]))
        {
            (await server.NewClient().SignInAsync(login, wrong)).ShouldFailWith(401, "invalid_credentials");
        }

        if (!signsIn) return;
        foreach (var variant in user["variants"]!.AsArray().Where(variant => (bool)variant!["legacyAccepts"]! && Encoding.UTF8.GetByteCount(password) >= 72))
        {
            (await server.WhoSignsInAsync(login, (string)variant!["password"]!)).Should().Be(id);
        }

        (await server.WhoSignsInAsync(login, password)).Should().Be(id);
        (await server.WhoSignsInAsync(login, password)).Should().Be(id, "the new hash must work too");

        var wasCut = ((string)user["hash"]!).StartsWith('$') && Encoding.UTF8.GetByteCount(password) > 72;
        ImportedHashes.IsImported((await server.UsersAsync())[id].PasswordHash!).Should().Be(wasCut);
    }

    private static async Task CheckSessionsAsync(TestAuthServer server, JsonArray sessions)
    {
        await using var secure = sessions.Any(session => ((string)session!["cookieName"]!).StartsWith("__Secure-authjs", StringComparison.Ordinal))
            ? await server.StartAnotherAsync("AUTH_URL=https://auth.example.test")
            : null;
        foreach (var session in sessions)
        {
            var name = (string)session!["cookieName"]!;
            var browser = name.Contains("better-auth") ? server.Browser((string)session["token"]!) : (secure ?? server).Browser((string)session["cookieValue"]!, name);
            (await browser.WhoAmIAsync()).Should().Be((bool)session["accept"]! && !name.Contains("better-auth") ? (string?)session["userId"] : null);
        }
    }
}
