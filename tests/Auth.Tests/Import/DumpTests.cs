using Auth.Infrastructure.Import;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Import;

public class DumpTests
{
    [Theory]
    [InlineData("prisma-postgres"), InlineData("pg-adapter-postgres"), InlineData("better-auth-postgres"), InlineData("solid-start-postgres"), InlineData("drizzle-sqlite")]
    public async Task A_dump_gives_what_the_database_that_it_is_loaded_into_gives(string sample)
    {
        var expected = Imports.ReadFixture("expected.json")["sources"]![sample]!;
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (holder, database) = await Imports.LoadAsync(expected);
        await using var _ = holder;
        async Task<object> ImportAsync(string source)
        {
            await server.ForgetEveryoneAsync();
            server.Import(new ImportOptions(source) { KeepFirst = true }).ShouldSucceed();
            return await server.ReadAsync(async db => new
            {
                Users = await db.Users.Select(user => new { user.Id, user.Email, user.Username, user.Name, user.EmailVerifiedAt, user.PasswordHash }).ToListAsync(),
                Links = await db.Accounts.Select(link => link.UserId + link.Provider + link.ProviderAccountId).ToListAsync(),
                Sessions = await db.Sessions.Select(session => new { session.UserId, session.ExpiresAt }).ToListAsync(),
            });
        }

        (await ImportAsync(Imports.Fixture((string)expected["file"]!))).Should().BeEquivalentTo(await ImportAsync(database));
    }

    [Fact]
    public async Task The_rows_of_COPY_are_read_and_no_statement_is_run()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Postgres);
        server.ImportText("id,username\nhere,here");

        server.ImportText($"""
            -- PostgreSQL database dump
            \restrict abc
            DELETE FROM auth_users;
            CREATE FUNCTION f() RETURNS void AS $body$ BEGIN; INSERT INTO public.users VALUES ('ghost', 'ghost', NULL, NULL); END $body$ LANGUAGE plpgsql;
            CREATE TABLE public.users (id text NOT NULL, username text, name text DEFAULT 'a,b'::text, password text, CONSTRAINT c CHECK ((id <> '')));
            COPY public.users (id, name, username, password) FROM stdin;
            1{'\t'}C:\\Ann's{'\t'}ann{'\t'}HASH
            2{'\t'}\N{'\t'}bo{'\t'}\N
            \.
            -- PostgreSQL database dump complete
            """);

        var users = await server.UsersAsync();
        users.Keys.Should().BeEquivalentTo("here", "1", "2");
        users["1"].Name.Should().Be(@"C:\Ann's");
        (await server.WhoSignsInAsync("ann")).Should().Be("1");
    }

    [Fact]
    public async Task A_dump_that_was_cut_between_two_statements_is_refused()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var whole = File.ReadAllText(Path.Combine(OtherSystems.Folder("authjs-mysql"), "dump.sql"));

        server.Refusal(new ImportOptions(server.Database.Save(whole[..whole.LastIndexOf("UNLOCK TABLES", StringComparison.Ordinal)]))).Should().Contain("cut short");
    }

    [Theory, InlineData("key"), InlineData("index"), InlineData("period"), InlineData("spatial"), InlineData("exclude"), InlineData("fulltext")]
    public async Task A_column_may_be_named_like_a_keyword_that_PostgreSQL_does_not_reserve(string column)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        server.ImportText($"CREATE TABLE public.users (id text, {column} text, email text);\nINSERT INTO public.users VALUES ('7', 'x', 'mira@example.test');\n");

        (await server.UsersAsync())["7"].Email.Should().Be("mira@example.test");
    }
}
