using System.Diagnostics;
using Auth.WebApi.Hosting;

namespace Auth.Tests.Hosting;

/// <summary>The real program, started in an empty folder.</summary>
public sealed class FirstRunTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("auth-first-run-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public async Task With_no_settings_it_makes_its_database_and_secret_and_keeps_both_over_a_crash()
    {
        var browser = new TestClient("");
        var jwt = ("Auth__Session__Strategy", "jwt");

        await ServeAsync([jwt], async signInUrl =>
        {
            browser.BaseUrl = signInUrl[..^"/signin".Length];
            (await browser.PostFormAsync("signup", new { email = "mira@example.test", password = TestAuthServer.Password })).ShouldBe(302);
        });
        await ServeAsync([jwt], async signInUrl =>
        {
            browser.BaseUrl = signInUrl[..^"/signin".Length];
            (await browser.GetAsync("session"))["user.email"].Should().Be("mira@example.test");
        });

        foreach (var file in new[] { "secret", "auth.db" }.Select(name => Path.Combine(_folder, "data", name)))
        {
            File.Exists(file).Should().BeTrue();
            if (!OperatingSystem.IsWindows()) File.GetUnixFileMode(file).Should().Be(UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }
    }

    [Fact]
    public async Task The_environment_wins_over_env_local_and_that_over_env()
    {
        await File.WriteAllTextAsync(Path.Combine(_folder, ".env"), "DATABASE_URL=file:./env.db\nAUTH_URL=https://env.test\nAuth__Session__Strategy=wrong");
        await File.WriteAllTextAsync(Path.Combine(_folder, ".env.local"), "AUTH_URL=https://local.test\nAuth__Session__Strategy=wrong");

        await ServeAsync([("Auth__Session__Strategy", "jwt")], signInUrl => Task.FromResult(signInUrl.Should().Be("https://local.test/api/auth/signin")));

        File.Exists(Path.Combine(_folder, "env.db")).Should().BeTrue();
    }

    [Fact]
    public async Task A_bad_setting_ends_it_with_one_line_and_no_stack_trace()
    {
        var run = () => Programs.RunAsync(Program([("Auth__Session__Strategy", "wrong")]));

        await run.Should().ThrowAsync<InvalidOperationException>().WithMessage("*exited with 1:\n\nAuth__Session__Strategy must be one of: database, jwt.\n");
    }

    /// <summary>Hands the visit the sign-in address that the program printed, and then kills the program.</summary>
    private async Task ServeAsync((string Name, string Value)[] environment, Func<string, Task> visit)
    {
        using var process = Process.Start(Program(environment))!;
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        try
        {
            string[] parts;
            do parts = (await process.StandardOutput.ReadLineAsync(limit.Token) ?? throw new InvalidOperationException("The program ended.")).Split("sign in at ");
            while (parts.Length < 2);
            await visit(parts[1]);
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }
    }

    private ProcessStartInfo Program((string Name, string Value)[] environment)
    {
        string[] ours = ["AUTH", "NEXTAUTH_", "DATABASE_URL", "EMAIL_"];
        var start = new ProcessStartInfo("dotnet", [typeof(AuthServer).Assembly.Location, "--urls", "http://127.0.0.1:0"])
        {
            WorkingDirectory = _folder,
            RedirectStandardOutput = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => ours.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))).ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in environment) start.Environment[name] = value;
        return start;
    }
}
