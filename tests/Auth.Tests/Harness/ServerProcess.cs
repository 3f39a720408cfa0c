using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Auth.WebApi.Hosting;

namespace Auth.Tests.Harness;

/// <summary>The real program as a process of its own, on a loopback port and the real clock.</summary>
public sealed class ServerProcess : IAsyncDisposable
{
    private static readonly string[] OurVariables = ["AUTH", "NEXTAUTH_", "DATABASE_URL", "EMAIL_", "OTEL_", "Logging__"];

    private readonly ConcurrentQueue<string> _lines = new();
    private readonly Process _process;

    private ServerProcess(ProcessStartInfo start)
    {
        _process = Process.Start(start)!;
        _process.OutputDataReceived += Keep;
        _process.ErrorDataReceived += Keep;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string BaseUrl { get; private set; } = "";

    /// <summary>Standard output and standard error together.</summary>
    public IReadOnlyCollection<string> Lines => _lines;

    /// <param name="settings">Each as <c>NAME=value</c>, over those that a <see cref="TestAuthServer"/> has. A name alone removes one.</param>
    public static ProcessStartInfo StartInfo(TestDatabase database, string[] arguments, string[] settings, Type? program = null)
    {
        var start = new ProcessStartInfo("dotnet", [(program ?? typeof(AuthServer)).Assembly.Location, .. arguments])
        {
            WorkingDirectory = database.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => OurVariables.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))).ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var pair in TestAuthServer.DefaultSettings(database).Concat(settings).Select(setting => setting.Split('=', 2))) start.Environment[pair[0]] = pair.ElementAtOrDefault(1);
        return start;
    }

    public static async Task<ServerProcess> StartAsync(TestDatabase database, params string[] settings)
    {
        var server = new ServerProcess(StartInfo(database, [], settings));
        try
        {
            server.BaseUrl = await Programs.EventuallyAsync(() => Task.FromResult(server.AnnouncedUrl()), "the server to listen", seconds: 120);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    public TestClient NewClient() => new(BaseUrl);

    /// <summary>SIGKILL, which leaves the program no last word.</summary>
    public void Kill() => _process.Kill();

    /// <summary>Sends SIGTERM, and returns the exit code once the program has ended.</summary>
    public async Task<int> TerminateAsync()
    {
        await Programs.RunAsync(new ProcessStartInfo(Machine.RequireProgram("sh"), ["-c", $"kill -TERM {_process.Id}"]));
        await _process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        return _process.ExitCode;
    }

    public async ValueTask DisposeAsync()
    {
        Kill();
        await _process.WaitForExitAsync();
        _process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        if (line.Data is not null) _lines.Enqueue(line.Data);
    }

    private string? AnnouncedUrl() => _process.HasExited
        ? throw new InvalidOperationException($"The server ended:\n{string.Join('\n', _lines)}")
        : _lines.Select(line => Regex.Match(line, @"sign in at (http\S+?)/signin")).FirstOrDefault(match => match.Success)?.Groups[1].Value;
}
