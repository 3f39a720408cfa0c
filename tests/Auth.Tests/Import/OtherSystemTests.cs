using System.Text;
using System.Text.Json.Nodes;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Passwords;
using Auth.Tests.Harness;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Import;

public class OtherSystemTests
{
    [Theory]
    [OnBothDatabases("auth0"), OnBothDatabases("clerk"), OnBothDatabases("firebase"), OnBothDatabases("keycloak")]
    [OnBothDatabases("django"), OnBothDatabases("devise"), OnBothDatabases("laravel"), OnBothDatabases("wordpress-dump")]
    [OnBothDatabases("wordpress-table"), OnBothDatabases("authjs-mysql"), OnBothDatabases("authjs-mongodb"), OnBothDatabases("salted-bcrypt")]
    public async Task Every_user_has_the_expected_outcome_before_and_after_the_rehash(Engine engine, string system)
    {
        await using var server = await OtherSystems.StartAsync(engine, system);
        var users = OtherSystems.Expected(system)["users"]!.AsArray().OfType<JsonNode>().ToList();

        server.Import(server.OptionsFor(system)).ShouldSucceed();

        (await server.UsersAsync()).Keys.Should().BeEquivalentTo(users.Select(user => (string)user["id"]!));
        foreach (var user in users)
        {
            var (id, login, password) = ((string)user["id"]!, (string)user["login"]!, (string?)user["password"]);
            (await server.NewClient().SignInAsync(login, $"x{password}")).ShouldFailWith(401, "invalid_credentials");
            if (password is null)
            {
                (await server.UsersAsync())[id].PasswordHash.Should().BeNull();
            }
            else if ((bool)user["signIn"]!)
            {
                (await server.WhoSignsInAsync(login, password, (string?)user["totp"])).Should().Be(id);
                ImportedHashes.IsImported((await server.UsersAsync())[id].PasswordHash!).Should().BeFalse(login);
                (await server.WhoSignsInAsync(login, password, (string?)user["totp"])).Should().Be(id);
            }
            else
            {
                (await server.NewClient().SignInAsync(login, password)).Status.Should().Be(403, login);
            }
        }
    }

    [Fact]
    public async Task What_the_operator_must_supply_is_named_before_anything_is_written()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        foreach (var (system, missing) in new[] { ("firebase", "hash_config"), ("laravel", "APP_KEY"), ("devise", "active_record_encryption.primary_key") })
        {
            server.Refusal(new ImportOptions(OtherSystems.Folder(system))).Should().ContainAll(missing, "--source-settings");
        }

        server.Refusal(server.OptionsFor("devise")).Should().Contain("Auth__Passwords__LegacyPepper");
        var wrongKey = server.Database.Save($$"""{"APP_KEY": "base64:{{Convert.ToBase64String(new byte[32])}}", "fortify_confirm": true}""");
        server.Refusal(new ImportOptions(OtherSystems.Folder("laravel")) { SettingsPath = wrongKey }).Should().Contain("does not open with APP_KEY");
        (await server.Database.CountAsync("auth_users")).Should().Be(0);
    }

    [Fact]
    public async Task A_file_that_cannot_show_who_is_blocked_says_so()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var hashesAlone = new ImportOptions(Path.Combine(OtherSystems.Folder("auth0"), "password-hashes.ndjson"));
        var report = Path.Combine(server.Database.Folder, "report.json");

        server.Refusal(hashesAlone).Should().Contain("does not show who is blocked");
        foreach (var system in new[] { "clerk", "django", "wordpress-table" })
        {
            server.Import(new ImportOptions(OtherSystems.Folder(system)) { DryRun = true, ReportPath = report });
            JsonNode.Parse(File.ReadAllText(report))!["cautions"]!.ToString().Should().Contain("not show who", system);
        }

        server.Import(hashesAlone with { AllowLocked = true, AllowWithoutSecondFactor = true }).ShouldSucceed();
        (await server.WhoSignsInAsync("oskar.dunmore68@example.com", "mañana-合言葉 heron 220")).Should().Be("auth0|member-6243");
    }

    [Fact]
    public async Task A_file_that_would_be_misread_is_refused_or_warned_of()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var report = Path.Combine(server.Database.Folder, "report.json");
        (string Text, string Refusal)[] refused =
        [
            ("user_id,email,email_verified\n'auth0|1,'ann@example.test,true", "apostrophe"),
            ("""
                {"users": [{"id": "1", "username": "ann", "enabled": true, "requiredActions": [], "realmRoles": ["default-roles-shop"]},
                  {"id": "2", "username": "admin", "enabled": true, "requiredActions": [], "realmRoles": ["admin", "default-roles-master"]}]}
                """, "several realms"),
            ("""
                [{"model": "auth.user", "pk": 1, "fields": {"username": "ann", "password": "!", "last_login": null, "is_superuser": false}},
                 {"model": "otp_totp.totpdevice", "pk": 1, "fields": {"user": ["ann"], "key": "00", "step": 30, "t0": 0, "digits": 6, "confirmed": true}}]
                """, "--natural-foreign"),
        ];
        foreach (var (text, refusal) in refused) server.Refusal(new ImportOptions(server.Database.Save(text))).Should().Contain(refusal);

        (string Text, string Caution)[] warned =
        [
            ("id,username,password,user_salt\n1,ann,HASH,abc", "--map salt=user_salt"),
            ("id,email,password,remember_token,email_verified_at\n1,ann@example.test,HASH,,", "does not show who has a second factor"),
        ];
        foreach (var (text, caution) in warned)
        {
            server.Import(new ImportOptions(server.Database.Save(text)) { DryRun = true, ReportPath = report });
            JsonNode.Parse(File.ReadAllText(report))!["cautions"]!.AsArray().Should().Contain(said => ((string)said!).Contains(caution));
        }
    }

    [Fact]
    public async Task Links_come_under_the_ids_that_providers_have_here_and_those_not_configured_are_named()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "AUTH_GITHUB_ID=id", "AUTH_GITHUB_SECRET=secret");

        server.Import(server.OptionsFor("auth0")).ShouldSucceed().UnconfiguredProviders.Should().Equal("google");
        var link = await server.ReadAsync(db => db.Accounts.SingleAsync());
        (link.Provider, link.ProviderAccountId).Should().Be(("google", "194909505846720614559"));

        server.ImportText("""
            {"users": [{"id": "a", "email": "a@example.test"}], "accounts": [
              {"userId": "a", "provider": "github", "providerAccountId": "1"}, {"userId": "a", "provider": "azure", "providerAccountId": "2"}]}
            """).UnconfiguredProviders.Should().Equal("azure");
    }

    [Theory]
    [InlineData("authjs-mysql"), InlineData("wordpress-dump"), InlineData("authjs-mongodb"), InlineData("auth0"), InlineData("keycloak"), InlineData("laravel")]
    public async Task Files_are_read_alike_in_other_encodings_and_line_ends(string system)
    {
        await using var server = await OtherSystems.StartAsync(Engine.Sqlite, system);
        async Task<object> ImportAsync(string folder)
        {
            await server.ForgetEveryoneAsync();
            server.Import(server.OptionsFor(system) with { Source = folder }).ShouldSucceed();
            return (await server.UsersAsync()).Values.Select(user => (user.Id, user.Email, user.Name, user.BannedAt, user.PasswordHash?.Length)).ToList();
        }

        var expected = await ImportAsync(OtherSystems.Folder(system));
        foreach (var (encoding, newline) in new[] { (Encoding.Unicode, "\r\n"), (Encoding.UTF8, "\r"), (Encoding.BigEndianUnicode, "\n") })
        {
            var folder = Directory.CreateDirectory(Path.Combine(server.Database.Folder, encoding.WebName)).FullName;
            foreach (var file in Directory.GetFiles(OtherSystems.Folder(system)))
            {
                File.WriteAllText(Path.Combine(folder, Path.GetFileName(file)), File.ReadAllText(file).ReplaceLineEndings(newline), encoding);
            }

            (await ImportAsync(folder)).Should().BeEquivalentTo(expected, encoding.WebName);
        }
    }

    [Fact]
    public async Task A_module_adds_a_source_and_a_hash_scheme()
    {
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, services => services.AddTransient<SourceSystem, Club>().AddSingleton<HashScheme, Backwards>());

        var report = server.ImportText($"member_no,email,phrase,standing\n1,ann@example.test,backwards:{Reversed(Imports.Password)},good\n2,bo@example.test,,expelled");

        report.Notes[NoteKinds.Banned].FirstIds.Should().Equal("2");
        (await server.UsersAsync())["1"].PasswordHash.Should().StartWith("import:backwards:").And.NotContain(Reversed(Imports.Password));
        (await server.NewClient().SignInAsync("ann@example.test", "another password")).ShouldFailWith(401, "invalid_credentials");
        (await server.WhoSignsInAsync("ann@example.test")).Should().Be("1");
    }

    private static string Reversed(string text) => string.Concat(text.Reverse());

    private sealed class Club : SourceSystem
    {
        public override string Name => "The club";

        public override IReadOnlyList<string> Map => ["id=member_no", "password=phrase"];

        public override bool Recognises(SourceRecord first) => first.Has("member_no", "standing");

        public override IEnumerable<string> Cautions(SourceFacts source) => [];

        public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source) => user.LockedBy = row["standing"] == "expelled" ? "standing" : null;
    }

    private sealed class Backwards : FastHashScheme
    {
        public override string Name => "backwards";

        public override bool Recognises(string hash) => hash.StartsWith("backwards:", StringComparison.Ordinal);

        public override HashFault? Examine(string hash) => null;

        public override (string Digest, string Salt) Split(string hash) => (hash["backwards:".Length..], "");

        public override string Digest(string password, string salt) => Reversed(password);
    }
}
