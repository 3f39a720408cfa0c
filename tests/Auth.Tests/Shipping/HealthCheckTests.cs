using System.Diagnostics;
using System.Text.RegularExpressions;
using Auth.Tests.Harness;

namespace Auth.Tests.Shipping;

/// <summary>Runs the Dockerfile's health check as Docker does, through <c>sh -c</c>.</summary>
public class HealthCheckTests
{
    private static readonly string Dockerfile = File.ReadAllText(Path.Combine(Machine.RepositoryRoot, "Dockerfile"))
        .ReplaceLineEndings("\n").Replace("\\\n", "");

    [Fact]
    public async Task The_image_is_healthy_only_while_the_server_and_its_database_answer()
    {
        await using var cluster = await Machine.NewClusterAsync();
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres, cluster.ConnectionString);
        await using var server = await TestAuthServer.StartAsync(database, "AUTH_URL=https://app.example.test/login");
        var urls = $"http://+:{new Uri(server.Origin).Port}";

        (await CheckAsync(urls)).Should().Be(0);
        (await CheckAsync($"{urls}/")).Should().Be(0);

        await cluster.StopAsync();
        var withoutDatabase = await CheckAsync(urls);
        await cluster.StartAsync();
        withoutDatabase.Should().Be(1);
        await Programs.UntilAsync(async () => await CheckAsync(urls) == 0, "the check to pass again");

        await server.StopAsync();
        (await CheckAsync(urls)).Should().Be(1);
    }

    [Fact]
    public void The_image_installs_the_curl_that_its_base_lacks() =>
        Dockerfile.Split("\nFROM ")[^1].Should().MatchRegex(@"apt-get install [^&\n]* curl ");

    private static async Task<int> CheckAsync(string urls)
    {
        Machine.RequireProgram("curl");
        var command = Regex.Match(Dockerfile, "^HEALTHCHECK .*? CMD (.+)$", RegexOptions.Multiline).Groups[1].Value;
        using var check = Process.Start(new ProcessStartInfo(Machine.RequireProgram("sh"), ["-c", command])
        {
            Environment = { ["ASPNETCORE_URLS"] = urls },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        await check.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        return check.ExitCode;
    }
}
