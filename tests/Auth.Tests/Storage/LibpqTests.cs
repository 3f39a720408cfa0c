using System.Diagnostics;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;
using Microsoft.Extensions.Configuration;
using Npgsql;

namespace Auth.Tests.Storage;

/// <summary>Connection strings mean what they mean to libpq, whose own client is asked too.</summary>
public class LibpqTests
{
    [Fact]
    public void A_parameter_that_no_driver_is_known_to_read_gets_a_warning()
    {
        var settings = Setting("postgres://auth@db.test/auth?shema=own&pgbouncer=true&sslmode=disable");

        DatabaseAddress.Read(settings, null!);

        SettingsNotes.Of(settings).Warnings.Should().Equal("DATABASE_URL has the parameter shema, which this server does not read.");
    }

    [Fact]
    public async Task Whatever_psql_connects_with_leads_here_to_the_same_database_as_the_same_user()
    {
        await using var cluster = await Machine.NewClusterAsync();
        var (port, socket, closed) = (cluster.Port, cluster.SocketFolder, Programs.FreePort());
        await PsqlAsync($"postgres://postgres@127.0.0.1:{port}", "CREATE ROLE \"o'neil\" LOGIN", "CREATE DATABASE \"my app\"");
        string[] strings =
        [
            $"host=127.0.0.1 port={port} user=postgres dbname=postgres",
            $@"  host = '{socket}'  port={port} user='o\'neil' dbname=my\ app password='a b;c' sslmode=require ",
            $"hostaddr=127.0.0.1 host=localhost port={port} user=postgres dbname='my app' keepalives=1 keepalives_idle=30 connect_timeout=3",
            $"postgresql://postgres@{Uri.EscapeDataString(socket)}:{port}/my%20app?sslmode=verify-full&sslrootcert=/no/such.pem",
            $"postgresql:///postgres?host={socket}&port={port}&user=postgres&sslmode=require",
            $"postgresql://postgres@127.0.0.1:{closed},127.0.0.1:{port}/postgres?target_session_attrs=read-write",
            $"host=127.0.0.1,127.0.0.1 port={closed},{port} user=postgres dbname=postgres",
            $"postgres://postgres@127.0.0.1:{port}?sslmode=prefer&sslcompression=0&sslsni=1&ssl_min_protocol_version=TLSv1.2&gssencmode=disable&client_encoding=UTF8",
            $"postgres://postgres@127.0.0.1:{port}/postgres?options=-c%20search_path%3Dother&fallback_application_name=x&target_session_attrs=any",
        ];

        foreach (var text in strings)
        {
            const string Who = "SELECT concat(current_user, ' ', current_database(), ' ', inet_server_port(), ' ', current_setting('search_path'))";
            await using var pool = PostgresConnections.CreatePool(DatabaseAddress.Read(Setting(text), null!));
            await using var ask = pool.CreateCommand(Who);

            (await ask.ExecuteScalarAsync()).Should().Be((await PsqlAsync(text, Who)).TrimEnd('\n'), "of {0}", text);
        }

        await using var database = await TestDatabase.CreateAsync(Engine.Sqlite);
        await using var server = await TestAuthServer.StartAsync(database, $"DATABASE_URL={strings[5]}");
        (await (await server.SignInAsync(await server.RegisterAsync())).GetAsync("v1/me")).ShouldBe(200);
    }

    [Theory]
    [InlineData("sslmode=verify-full&sslrootcert=/no/such.pem", "its sslrootcert names a file that does not exist")]
    [InlineData("sslcert=/no/such.crt&sslkey=/no/such.key", "its sslcert names a file")]
    [InlineData("sslmode=requir", "its sslmode has a value")]
    [InlineData("connect_timeout=soon", "its connect_timeout has a value")]
    [InlineData("sslrootcrt=ca.pem", "its sslrootcrt is not known")]
    [InlineData("service=auth", "its service is not supported")]
    public void A_refusal_names_the_part_at_fault(string query, string message) =>
        FluentActions.Invoking(() => DatabaseAddress.Read(Setting($"postgres://db.test/app?{query}"), null!)).Should().Throw<SetupException>().WithMessage($"DATABASE_URL*{message}*");

    [Theory, InlineData(false, "auth"), InlineData(true, "public")]
    public async Task A_search_path_names_the_schema_unless_the_tables_already_lie_in_the_default_one(bool isInstalled, string schema)
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        if (isInstalled) await (await TestAuthServer.StartAsync(database)).DisposeAsync();
        var given = new NpgsqlConnectionStringBuilder(database.Url);
        var url = $"postgresql://{given.Username}:{Uri.EscapeDataString(given.Password ?? "")}@{given.Host}:{given.Port}/{given.Database}?search_path=auth,public";

        await using var server = await TestAuthServer.StartAsync(database, $"DATABASE_URL={url}");

        (await (await server.SignInAsync(await server.RegisterAsync())).GetAsync("v1/me")).ShouldBe(200);
        (await database.QueryAsync("SELECT schemaname::text FROM pg_tables WHERE tablename = 'auth_users'")).Single().Should().Equal(schema);
        server.Log.Text.Contains("are used where they are").Should().Be(isInstalled);
    }

    private static IConfigurationRoot Setting(string url) => new ConfigurationBuilder().AddInMemoryCollection([new("DATABASE_URL", url)]).Build();

    private static Task<string> PsqlAsync(string target, params string[] commands) =>
        Programs.RunAsync(new ProcessStartInfo(Path.Combine(LocalCluster.Binaries!, "psql"), ["-XAtq", "-d", target, .. commands.SelectMany(sql => new[] { "-c", sql })]));
}
