using Auth.Application.Settings;
using Auth.Infrastructure.Storage;
using Npgsql;

namespace Auth.Tests.Storage;

public class DatabaseUrlTests
{
    [Theory]
    [InlineData("postgresql://mira:p%40ss%2Fw%3Ard@db.test:6543/app?schema=public&pgbouncer=true", "mira", "p@ss/w:rd", "db.test:6543/app")]
    [InlineData("postgres://postgres.abcd:a+b@pooler.test/postgres?supa=base-pooler.x", "postgres.abcd", "a+b", "pooler.test:5432/postgres")]
    [InlineData("postgres://mira:p@ss/w?rd#1@db.test/app?sslmode=require", "mira", "p@ss/w?rd#1", "db.test:5432/app")]
    [InlineData("postgres://mira@azure:secret@db.test/app", "mira@azure", "secret", "db.test:5432/app")]
    [InlineData("postgres://mira:secret@db.test/app?application_name=auth@web1", "mira", "secret", "db.test:5432/app")]
    [InlineData("postgres://db.test:5433/app?user=mira@azure&password=s@cret", "mira@azure", "s@cret", "db.test:5433/app")]
    [InlineData("POSTGRES://mira:a;b='c'@[::1]:5433/my%20app", "mira", "a;b='c'", "::1:5433/my app")]
    [InlineData("postgresql://mira@localhost/app?host=/var/run/postgresql", "mira", null, "/var/run/postgresql:5432/app")]
    [InlineData("Host=db.test;Username=mira;Password=secret;Database=app", "mira", "secret", "db.test:5432/app")]
    public void A_pasted_URL_gives_its_user_password_and_place(string url, string user, string? password, string place)
    {
        var settings = new NpgsqlConnectionStringBuilder(DatabaseAddress.Parse(url).ConnectionString);

        (settings.Username, settings.Password, $"{settings.Host}:{settings.Port}/{settings.Database}").Should().Be((user, password, place));
    }

    [Theory]
    [InlineData("", SslMode.Prefer)]
    [InlineData("sslmode=disable", SslMode.Disable)]
    [InlineData("sslmode=require&channel_binding=require", SslMode.Require)]
    [InlineData("ssl=true", SslMode.Require)]
    [InlineData("sslmode=require&sslrootcert=ca.pem", SslMode.VerifyCA)]
    [InlineData("sslrootcert=system", SslMode.VerifyFull)]
    [InlineData("sslmode=verify-full", SslMode.VerifyFull)]
    [InlineData("sslaccept=strict&sslmode=require", SslMode.VerifyFull)]
    public void The_TLS_parameters_of_libpq_and_Prisma_are_honoured(string query, SslMode mode) =>
        new NpgsqlConnectionStringBuilder(DatabaseAddress.Parse($"postgres://db.test/app?{query}").ConnectionString).SslMode.Should().Be(mode);

    [Theory]
    [InlineData("db.sqlite", "db.sqlite")]
    [InlineData("file:./dev.db?connection_limit=1", "dev.db")]
    [InlineData("file:///var/lib/my%20app/auth.db", "/var/lib/my app/auth.db")]
    [InlineData("/home/mira@corp/auth.db", "/home/mira@corp/auth.db")]
    [InlineData("Data Source=auth.db", "auth.db")]
    public void A_path_means_SQLite(string url, string path) =>
        DatabaseAddress.Parse(url).ToString().Should().Be($"SQLite database {Path.GetFullPath(path)}");

    [Theory]
    [InlineData("mysql://mira:hunter2@db.test/app")]
    [InlineData("postgres://mira:hunter2@db.test:99999/app")]
    [InlineData("postgres://mira:hunter2@db.test/app?sslmode=requir")]
    [InlineData("postgres://mira:hunter2@db.test/app?schema=a%22b")]
    [InlineData("postgres:/mira:hunter2@db.test/app")]
    [InlineData("mira:hunter2@db.test:5432/app")]
    [InlineData("db.test:5432/app")]
    [InlineData("${POSTGRES_PRISMA_URL}")]
    [InlineData("$POSTGRES_URL")]
    [InlineData("Password=hunter2;Colour=blue")]
    [InlineData(":memory:")]
    public void A_mistake_is_refused_without_its_password_and_never_taken_for_a_file(string url) =>
        FluentActions.Invoking(() => DatabaseAddress.Parse(url)).Should().Throw<SetupException>().WithMessage("DATABASE_URL *")
            .Which.Message.Should().NotContain("hunter2");

    [Fact]
    public async Task A_quoted_URL_with_a_schema_keeps_every_table_in_that_schema()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        var given = new NpgsqlConnectionStringBuilder(database.Url);
        var url = $"postgresql://{given.Username}:{Uri.EscapeDataString(given.Password ?? "")}@{given.Host}:{given.Port}/{given.Database}?pgbouncer=true";
        await using var server = await TestAuthServer.StartAsync(database, $"DATABASE_URL=\"{url}&schema=My-Auth\"");
        var mira = await server.RegisterAsync();

        await using var again = await server.StartAnotherAsync();

        (await (await again.SignInAsync(mira)).GetAsync("v1/me"))["id"].Should().Be(mira.Id);
        (await database.CountAsync("\"My-Auth\".auth_sessions")).Should().Be(1);
        (await database.CountAsync("pg_tables WHERE schemaname = 'public'")).Should().Be(0);
        await using var neighbour = await server.StartAnotherAsync($"DATABASE_URL='{url}&schema=public'");
        (await neighbour.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(401);
    }
}
