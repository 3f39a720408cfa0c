using System.Data.Common;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Domain.Users;
using Auth.Infrastructure.Export;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Auth.Tests.Import;

/// <summary>Steps that the tests of import and export share.</summary>
internal static class Imports
{
    public const string Password = "the old password 7";
    public const string Cookie = "authjs.session-token";

    public static string Hash { get; } = BCrypt.Net.BCrypt.HashPassword(Password, 4);

    public static string Fixture(string name) => Path.Combine(Machine.RepositoryRoot, "tests", "Auth.Tests", "Import", "Fixtures", name);

    public static JsonNode ReadFixture(string name) => JsonNode.Parse(File.ReadAllText(Fixture(name)))!;

    /// <summary>A source that holds one of the fixtures, whether that is a file or a dump.</summary>
    public static async Task<(TestDatabase Holder, string Source)> LoadAsync(JsonNode expected)
    {
        var (format, file) = ((string)expected["format"]!, Fixture((string)expected["file"]!));
        var holder = await TestDatabase.CreateAsync(format == "postgres" ? Engine.Postgres : Engine.Sqlite);
        if (format is not ("postgres" or "sqlite")) return (holder, file);

        await holder.RunAsync(File.ReadAllText(file));
        return (holder, holder.Url);
    }

    /// <summary>An application's database. <c>HASH</c> in the script stands for a hash of <see cref="Password"/>.</summary>
    public static async Task<TestDatabase> ApplicationAsync(Engine engine, string script)
    {
        var database = await TestDatabase.CreateAsync(engine);
        await database.RunAsync(script);
        return database;
    }

    public static async Task RunAsync(this TestDatabase database, string script)
    {
        await using DbConnection connection = database.Engine == Engine.Sqlite
            ? new SqliteConnection($"Data Source={database.Url};Pooling=false")
            : new NpgsqlConnection($"{database.Url};Pooling=false");
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = script.Replace("'HASH'", $"'{Hash}'");
        await command.ExecuteNonQueryAsync();
    }

    /// <summary>Saves a file in which <c>HASH</c> stands for a hash of <see cref="Password"/>.</summary>
    public static string Save(this TestDatabase database, string text, Encoding? encoding = null)
    {
        var path = Path.Combine(database.Folder, $"{Guid.NewGuid():N}.txt");
        File.WriteAllText(path, Regex.Replace(text, @"\bHASH\b", _ => Hash), encoding ?? new UTF8Encoding(false));
        return path;
    }

    public static ImportReport Import(this TestAuthServer server, string source) => server.Import(new ImportOptions(source));

    public static ImportReport Import(this TestAuthServer server, ImportOptions options)
    {
        using var scope = server.Services.CreateScope();
        return scope.ServiceProvider.GetRequiredService<Importer>().Run(options, new Unwatched());
    }

    public static ImportReport ImportText(this TestAuthServer server, string text) => server.Import(server.Database.Save(text)).ShouldSucceed();

    public static ImportReport ShouldSucceed(this ImportReport report)
    {
        report.Outcome.Should().Be(ImportOutcome.Imported, report.Error);
        return report;
    }

    public static string Refusal(this TestAuthServer server, ImportOptions options) => Assert.Throws<SetupException>(() => server.Import(options)).Message;

    public static string Export(this TestAuthServer server)
    {
        using var scope = server.Services.CreateScope();
        var path = Path.Combine(server.Database.Folder, $"{Guid.NewGuid():N}.jsonl");
        scope.ServiceProvider.GetRequiredService<Exporter>().Run(path);
        return path;
    }

    public static async Task<T> ReadAsync<T>(this TestAuthServer server, Func<AuthDbContext, Task<T>> read)
    {
        await using var scope = server.Services.CreateAsyncScope();
        return await read(scope.ServiceProvider.GetRequiredService<AuthDbContext>());
    }

    public static Task<Dictionary<string, User>> UsersAsync(this TestAuthServer server) => server.ReadAsync(db => db.Users.AsNoTracking().ToDictionaryAsync(user => user.Id));

    /// <summary>Lets one server take many imports of the same people.</summary>
    public static Task ForgetEveryoneAsync(this TestAuthServer server) => server.Database.RunAsync("DELETE FROM auth_users; DELETE FROM auth_imported");

    public static TestClient Browser(this TestAuthServer server, string value, string name = Cookie)
    {
        var browser = server.NewClient();
        browser.Cookies[name] = value;
        return browser;
    }

    public static async Task<string> WhoSignsInAsync(this TestAuthServer server, string login, string password = Password) =>
        (await server.NewClient().SignInAsync(login, password)).ShouldBe(201)["user.id"];

    public static async Task<string> EnrolTotpAsync(this TestAuthServer server, TestClient client)
    {
        var secret = (await client.PostAsync("v1/me/totp", new { })).ShouldBe(201)["secret"];
        (await client.PostAsync("v1/me/totp/confirm", new { code = server.CodeFor(secret) })).ShouldBe(200);
        return secret;
    }

    public static string CodeFor(this TestAuthServer server, string secret) =>
        new OtpNet.Totp(OtpNet.Base32Encoding.ToBytes(secret)).ComputeTotp(server.Clock.GetUtcNow().UtcDateTime);

    private sealed class Unwatched : IImportWatcher
    {
        public void Chose(ImportMapping mapping)
        {
            // The report file has the mapping.
        }

        public void Advance(string stage, double? fraction) => (fraction ?? 0).Should().BeInRange(0, 1);
    }
}
