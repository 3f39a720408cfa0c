using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.OAuth;
using Auth.Tests.Cli;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Hosting;

/// <summary>Where secrets come from, and where they must never show.</summary>
public class SecretsInSettingsTests
{
    [Fact]
    public async Task Secrets_come_from_files_as_Docker_and_Kubernetes_mount_them()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        string[] pepper = ["Auth__Passwords__PepperId=1", "Auth__Passwords__Peppers__1=a-pepper-of-some-length"];
        await using var plain = await TestAuthServer.StartAsync(database, pepper);
        var mira = await plain.RegisterAsync();
        string Mounted(string setting)
        {
            var (name, path) = (setting.Split('=')[0], Path.Combine(database.Folder, Guid.NewGuid().ToString()));
            File.WriteAllText(path, $"{setting[(name.Length + 1)..]}\n");
            return $"{name}_FILE={path}";
        }

        await using var server = await TestAuthServer.StartAsync(database,
        [
            "AUTH_SECRET=", "DATABASE_URL=", pepper[0], "AUTH_GITHUB_ID=a",
            .. new[] { $"AUTH_SECRET={TestAuthServer.Secret}", $"DATABASE_URL={database.Url}", pepper[1], "AUTH_GITHUB_SECRET=hush" }.Select(Mounted),
        ]);

        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
        server.Services.GetRequiredService<OAuthClient>().Provider.Settings.ClientSecret.Should().Be("hush");
        server.Log.Text.Should().NotContainAny("Some stored data", "_FILE");
    }

    [Theory]
    [InlineData("AUTH_SECRET_1_FILE=hunter2", "AUTH_SECRET_1_FILE must be the path")]
    [InlineData("Auth__Hooks__Secret_FILE=/hunter2", "Auth__Hooks__Secret_FILE must be the path")]
    [InlineData("Auth__Origins__Cors=https://a.test,https://mira:hunter2@b.test", "Auth__Origins__Cors has a mistake in item 2")]
    [InlineData("Auth__Proxies__Trusted=http://mira:hunter2@proxy.test", "Auth__Proxies__Trusted has a mistake in item 1")]
    [InlineData("EMAIL_SERVER=smtp://hunter2/x@mail.test", "EMAIL_SERVER has a / or a ?")]
    [InlineData("DATABASE_URL=Host=db.test user=auth password=hunter2", "its host")]
    [InlineData("DATABASE_URL=host=db.test,password=hunter2", "its host")]
    [InlineData("DATABASE_URL=host=/run/none user=auth password=hunter2 dbname=auth", "database auth at /run/none")]
    [InlineData("DATABASE_URL=host=/run/none pasword=hunter2 dbname=auth", "database auth at /run/none")]
    [InlineData("DATABASE_URL=Host=/run/none;Database=auth Password=hunter2", "/run/none")]
    [InlineData("DATABASE_URL=postgres://%2Frun%2Fnone/auth&password=hunter2", "/run/none")]
    [InlineData("DATABASE_URL=host=/run/none dbname=postgres://auth:hunter2@db.test/auth", "/run/none")]
    [InlineData("DATABASE_URL=host=/run/none dbname='auth password = hunter2'", "/run/none")]
    [InlineData("DATABASE_URL=postgres://%2Frun%2Fnone/auth:hunter2", "/run/none")]
    [InlineData("DATABASE_URL=auth/hunter2@localhost/auth", "DATABASE_URL cannot be read")]
    [InlineData("DATABASE_URL=Data Source=auth.db Password=hunter2", "DATABASE_URL cannot be read")]
    public async Task No_refusal_repeats_a_secret_however_its_setting_is_misspelt(string setting, string message)
    {
        var start = () => TestAuthServer.StartAsync(Engine.Sqlite, setting);

        (await start.Should().ThrowAsync<SetupException>()).Which.Message.Should().Contain(message).And.NotContain("hunter2");
    }

    [Fact]
    public async Task No_command_repeats_a_secret_from_a_setting_or_from_a_misplaced_argument()
    {
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres);
        var unknownUser = $"DATABASE_URL={database.Url};Username=auth-hunter2;Database=no password=hunter2";
        foreach (var (setting, verb) in new[] { "DATABASE_URL=host=/run/none password=hunter2 dbname=auth", unknownUser }.SelectMany(url => new[] { (url, "migrate"), (url, "doctor") }))
        {
            var outcome = (await new Shell(database, setting).RunAsync(verb)).ShouldExitWith(1);
            (outcome.Output + outcome.Errors).Should().Contain("DATABASE_URL").And.NotContain("hunter2");
        }

        var misused = await new Shell(database).RunAsync("migrate --DATABASE_URL postgres://mira:hunter2@db.test AUTH_SECRET=hunter2 --password hunter2");
        misused.ShouldExitWith(2).Errors.Should().Contain("--DATABASE_URL").And.NotContain("hunter2");
    }

    [Fact]
    public async Task A_setting_that_looks_meant_for_us_and_is_not_read_gets_a_warning_without_its_value()
    {
        string[] unread = ["AUTH_SECERT", "Auth_Session_Strategy", "AUTH_RESEND_KEY", "AUTH_REDIRECT_PROXY_URL", "EMAIL_SERVER_PASS", "SMTP_HOST", "GITHUB_CLIENT_ID"];
        string[] others = ["AUTH_TRUST_HOST", "AUTH_SERVICE_HOST", "AUTH_PORT_5080_TCP_ADDR", "AUTHOR", "POSTGRES_URL", "STRIPE_ID"];

        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. unread.Concat(others).Select(name => $"{name}=hunter2"), "AUTH_URL=https://app.example.test"]);

        Regex.Matches(server.Log.Text, @"Warning: (\S+) is set, but").Select(warning => warning.Groups[1].Value).Should().BeEquivalentTo(unread);
        server.Log.Text.Should().Contain("Warning: EMAIL_SERVER is not set").And.NotContain("hunter2");
    }
}
