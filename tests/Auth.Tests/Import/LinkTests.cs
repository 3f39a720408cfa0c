using System.Text.Json.Nodes;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Tests.Harness;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Import;

public class LinkTests
{
    [Theory, OnBothDatabases]
    public async Task Passkeys_and_accounts_without_a_user_are_reported_as_left_out(Engine engine)
    {
        await using var application = await Imports.ApplicationAsync(Engine.Sqlite, """
            CREATE TABLE User (id text, email text);
            CREATE TABLE Account (userId text, type text, provider text, providerAccountId text);
            CREATE TABLE Authenticator (credentialID text, userId text, providerAccountId text);
            INSERT INTO User VALUES ('a', 'a@example.test'), ('b', 'b@example.test'), ('c', 'c@example.test'), ('d', 'd@example.test');
            INSERT INTO Account VALUES ('a', 'webauthn', 'passkey', 'k1'), ('b', 'webauthn', 'passkey', 'k2'),
              ('d', 'oauth', 'github', '1'), ('gone', 'oauth', 'github', '2'), (NULL, 'oauth', 'github', '3');
            INSERT INTO Authenticator VALUES ('k1', 'a', 'k1'), ('k3', 'c', 'k3');
            """);
        await using var server = await TestAuthServer.StartAsync(engine);

        var report = server.Import(application.Url).ShouldSucceed();

        report.Notes[NoteKinds.PasskeyLost].FirstIds.Should().Equal("a", "b", "c");
        report.Notes[NoteKinds.OrphanAccount].FirstIds.Should().Equal("gone", "(none)");
        (await server.ReadAsync(db => db.Accounts.SingleAsync())).UserId.Should().Be("d");
    }

    [Theory, OnBothDatabases]
    public async Task Accounts_and_sessions_nested_in_a_JSON_user_come_with_that_user(Engine engine)
    {
        const string Users = """
            [{"id": "a", "name": "ann", "email": "a@example.test", "password": "HASH", "accounts": [], "Authenticator": [{"credentialID": "k"}]},
             {"id": "b", "email": "b@example.test", "sessions": [{"sessionToken": "token-of-bo", "expires": "2099-01-01T00:00:00Z"}], "accounts": [
               {"id": "x", "userId": "b", "type": "oauth", "provider": "github", "providerAccountId": "1"}, {"provider": "google", "providerAccountId": "2"}]}]
            """;
        const string Teams = """[{"id": "a", "accounts": [{"provider": "github", "providerAccountId": "9"}]}]""";
        await using var server = await TestAuthServer.StartAsync(engine);
        var path = Path.Combine(server.Database.Folder, "report.json");

        foreach (var text in new[] { Users, $$"""{"users": {{Users}}, "teams": {{Teams}}}""" })
        {
            await server.ForgetEveryoneAsync();
            server.Import(new ImportOptions(server.Database.Save(text)) { ReportPath = path }).ShouldSucceed().Notes[NoteKinds.PasskeyLost].FirstIds.Should().Equal("a");

            (await server.ReadAsync(db => db.Accounts.Select(link => link.UserId + link.Provider).ToListAsync())).Should().BeEquivalentTo("bgithub", "bgoogle");
            (await server.Browser("token-of-bo").WhoAmIAsync()).Should().Be("b");
            var report = JsonNode.Parse(File.ReadAllText(path))!;
            report["unusedColumns"]!.AsArray().Select(column => (string?)column).Should().Equal("Authenticator");
            ((string?)report["mapping"]!["username"]).Should().Be("name (only for users with a password and no email)");
        }
    }
}
