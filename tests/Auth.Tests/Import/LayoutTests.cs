using System.Text.Json;
using Auth.Application.Accounts;
using Auth.Application.Storage;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.Tests.Harness;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Import;

public class LayoutTests
{
    private static readonly DateTimeOffset Verified = new(2023, 11, 5, 8, 9, 10, TimeSpan.Zero);

    [Theory]
    [InlineData(Engine.Sqlite, "User Account Session", false, "hashedPassword", "DATETIME", "1699171750000", "4085210096000")]
    [InlineData(Engine.Sqlite, "users accounts sessions", true, "password_hash", "DATETIME", "'2023-11-05T08:09:10.000+00:00'", "'2099-06-15 12:34:56'")]
    [InlineData(Engine.Sqlite, "my-app_user my-app_account my-app_session", false, "hash", "integer", "1699171750", "4085210096")]
    [InlineData(Engine.Postgres, "auth_user auth_account auth_session", true, "encrypted_password", "timestamp", "'2023-11-05 08:09:10'", "'2099-06-15 12:34:56'")]
    [InlineData(Engine.Postgres, "Users Accounts Sessions", false, "passwordDigest", "timestamptz", "'2023-11-05 09:09:10+01'", "'2099-06-15 14:34:56+02'")]
    [InlineData(Engine.Postgres, "app_users oauth_accounts sessions", true, "pwd", "bigint", "1699171750000", "4085210096000")]
    public async Task Auth_js_tables_are_known_in_any_spelling(Engine engine, string tables, bool snakeCase, string password, string timeType, string verified, string expires)
    {
        var names = tables.Split(' ');
        string Column(string name) => $"\"{(snakeCase ? JsonNamingPolicy.SnakeCaseLower.ConvertName(name) : name)}\"";
        await using var application = await Imports.ApplicationAsync(engine, $"""
            CREATE TABLE posts (id text, name text, {Column("userId")} text);
            CREATE TABLE newsletter (id text, email text);
            CREATE TABLE "{names[0]}" (id text, name text, email text, {Column("emailVerified")} {timeType}, "{password}" text, role text);
            CREATE TABLE "{names[1]}" ({Column("userId")} text, type text, provider text, {Column("providerAccountId")} text, access_token text);
            CREATE TABLE "{names[2]}" ({Column("sessionToken")} text, {Column("userId")} text, expires {timeType});
            INSERT INTO "{names[0]}" VALUES ('a', 'Ann', 'ann@example.test', {verified}, 'HASH', 'admin');
            INSERT INTO "{names[1]}" VALUES ('a', 'oauth', 'github', '77', 'gho_token'), ('nobody', 'oauth', 'github', '78', NULL);
            INSERT INTO "{names[2]}" VALUES ('token-of-ann', 'a', {expires}), ('token-of-nobody', 'nobody', {expires});
            """);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        server.Import(application.Url).ShouldSucceed();

        (await server.UsersAsync())["a"].Should().BeEquivalentTo(new { EmailVerifiedAt = Verified, Username = (string?)null, Roles = Array.Empty<string>() });
        (await server.ReadAsync(db => db.Sessions.SingleAsync())).ExpiresAt.Should().Be(DateTimeOffset.FromUnixTimeSeconds(4085210096));
        var token = (await server.ReadAsync(db => db.Accounts.SingleAsync())).AccessToken!;
        server.Services.GetRequiredService<ISecretBox>().Open(token, ProviderTokens.Purpose).Should().Be("gho_token");
        (await server.Browser("token-of-ann").WhoAmIAsync()).Should().Be("a");
        (await server.WhoSignsInAsync("ann@example.test")).Should().Be("a");
    }

    [Fact]
    public async Task Supabase_s_own_schema_gives_profiles_identities_bans_and_factors()
    {
        await using var application = await Imports.ApplicationAsync(Engine.Postgres, """
            CREATE SCHEMA auth;
            CREATE TABLE public.users (id uuid, email text);
            INSERT INTO public.users VALUES (NULL, 'a copy of the profile');
            CREATE TABLE auth.users (id int, email text, encrypted_password text, email_confirmed_at timestamptz, raw_user_meta_data jsonb, banned_until timestamptz);
            CREATE TABLE auth.identities (provider_id text, user_id int, provider text, email text);
            CREATE TABLE auth.mfa_factors (user_id int, status text);
            INSERT INTO auth.users VALUES (1, 'ann@example.test', 'HASH', '2023-11-05 08:09:10Z', '{"full_name": "Ann Lee", "avatar_url": "https://example.test/a"}', NULL),
              (2, 'bo@example.test', 'HASH', NULL, '{}', 'infinity'), (3, 'cy@example.test', 'HASH', NULL, NULL, NULL);
            INSERT INTO auth.identities VALUES ('1', 1, 'email', NULL), ('900', 1, 'google', NULL);
            INSERT INTO auth.mfa_factors VALUES (1, 'unverified'), (3, 'verified');
            """);
        await using var server = await TestAuthServer.StartAsync(Engine.Postgres);

        server.Import(application.Url).ShouldSucceed().Notes[NoteKinds.Banned].FirstIds.Should().Equal("2", "3");

        (await server.UsersAsync())["1"].Should().BeEquivalentTo(new { Name = "Ann Lee", Image = "https://example.test/a", EmailVerifiedAt = Verified });
        (await server.ReadAsync(db => db.Accounts.SingleAsync())).Should().BeEquivalentTo(new { Provider = "google", ProviderAccountId = "900" });
        (await server.WhoSignsInAsync("ann@example.test")).Should().Be("1");
    }

    [Theory, OnBothDatabases]
    public async Task An_application_may_share_our_database_and_keep_its_passwords_in_a_table_of_their_own(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await server.Database.RunAsync("""
            CREATE TABLE "AspNetUsers" ("Id" text, "UserName" text, "EmailConfirmed" boolean);
            CREATE TABLE "AspNetUserLogins" ("LoginProvider" text, "ProviderKey" text, "UserId" text);
            CREATE TABLE "Password" ("userId" text, hash text);
            INSERT INTO "AspNetUsers" VALUES ('a', 'ann', FALSE);
            INSERT INTO "AspNetUserLogins" VALUES ('Google', '900', 'a');
            INSERT INTO "Password" VALUES ('a', 'HASH');
            """);

        server.Import(server.Database.Url).ShouldSucceed();

        (await server.WhoSignsInAsync("ann")).Should().Be("a");
        (await server.ReadAsync(db => db.Accounts.SingleAsync())).Provider.Should().Be("google");
    }

    [Fact]
    public async Task Where_it_cannot_tell_it_names_what_it_found_and_the_flag_that_then_works()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        await using var application = await Imports.ApplicationAsync(Engine.Sqlite, """
            CREATE TABLE staff (id int, email text, password text);
            CREATE TABLE customers (id int, email text, password text);
            INSERT INTO staff VALUES (1, 'boss@example.test', 'HASH');
            INSERT INTO customers VALUES (1, 'ann@example.test', 'HASH');
            """);
        server.Refusal(new ImportOptions(application.Url)).Should().ContainAll("customers, staff", "--table");
        server.Refusal(new ImportOptions(application.Url) { Table = "guests" }).Should().ContainAll("guests", "customers, staff");
        server.Import(new ImportOptions(application.Url) { Table = "Customers" }).ShouldSucceed().Counts["usersImported"].Should().Be(1);

        (string Text, string Says, string Map)[] unclear =
        [
            ("id,email,geheim\n1,ann@example.test,HASH", "--map password=geheim", "password=geheim"),
            ("id,email,password,password_hash\n1,ann@example.test,HASH,HASH", "password, password_hash. Give --map password=", "password=password_hash"),
            ("nr,email,password\n1,ann@example.test,HASH", "nr, email, password. Give --map id=", "id=nr"),
            ("email,password\nann@example.test,HASH", "--map id= to make new ids", "id="),
            ("id,wer,password\n1,ann@example.test,HASH", "--map email=COLUMN or --map username=COLUMN", "login=wer"),
            ("a,b,c\n1,ann@example.test,HASH", "--map password=c", "id=a,email=b,password=c"),
        ];
        foreach (var (text, says, map) in unclear)
        {
            await server.ForgetEveryoneAsync();
            var options = new ImportOptions(server.Database.Save(text));
            server.Refusal(options).Should().Contain(says).And.NotContain(Imports.Hash);

            server.Import(options with { Map = [map] }).ShouldSucceed();
            (await server.WhoSignsInAsync("ann@example.test")).Should().MatchRegex(map == "id=" ? "^[0-9a-f-]{36}$" : "^1$");
            server.Import(options with { Map = [map] }).Counts["usersAlreadyHere"].Should().Be(1);
        }

        var plain = new ImportOptions(server.Database.Save("id,email\n1,a@example.test"));
        server.Refusal(plain with { Map = ["colour=email"] }).Should().Contain("does not know the field colour");
        server.Refusal(plain with { Map = ["name=nome"] }).Should().Contain("names no column");
        server.Refusal(plain with { Map = ["name"] }).Should().Contain("FIELD=COLUMN");
    }

    [Fact]
    public async Task A_name_is_a_login_only_for_users_who_signed_in_with_it()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        server.ImportText("id,name,email,password\n1,ann,,HASH\n2,bo,,HASH\n3,cy,cy@example.test,HASH\n4,Ann,other@example.test,");
        server.ImportText("id,name,email,password\n5,Sam,a@example.test,HASH\n6,Sam,b@example.test,HASH\n7,dee,,HASH");

        (await server.UsersAsync()).Values.OrderBy(user => user.Id).Select(user => user.Username).Should().Equal("ann", "bo", "cy", null, null, null, "dee");
    }

    [Theory, OnBothDatabases]
    public async Task Roles_come_only_when_mapped_and_an_odd_profile_is_reported(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var file = server.Database.Save($$"""
            {"_id": {"$oid": "65a1"}, "email": "ann at home", "groups": ["editor", "admin"], "first_name": "Ann", "last_name": "Lee"}
            {"_id": {"$oid": "65a2"}, "email": "bo@example.test", "groups": "a, b", "image": "data:{{new string('x', 3000)}}"}
            """);

        var report = server.Import(new ImportOptions(file) { Map = ["roles=groups"] }).ShouldSucceed();

        var users = await server.UsersAsync();
        users["65a1"].Should().BeEquivalentTo(new { Name = "Ann Lee", Roles = new[] { "admin", "editor" } });
        users["65a2"].Should().BeEquivalentTo(new { Image = (string?)null, Roles = new[] { "a", "b" } });
        report.Notes[NoteKinds.InvalidEmail].FirstIds.Should().Equal("65a1");
        report.Notes[NoteKinds.ProfileCut].FirstIds.Should().Equal("65a2");
    }
}
