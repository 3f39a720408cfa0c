using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Auth.Tests.Harness;

/// <summary>What the tests need from the machine that they run on.</summary>
public static class Machine
{
    public static string RepositoryRoot { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>Skips the test by name, except in CI, where nothing may be missing.</summary>
    public static void Require(bool isPresent, string whatToInstall)
    {
        if (isPresent) return;
        if (Environment.GetEnvironmentVariable("CI") == "true") Assert.Fail($"This test needs {whatToInstall}.");
        Assert.Skip($"Needs {whatToInstall}. scripts/test installs what Debian has.");
    }

    public static string? FindProgram(params string[] names) => (
        from name in names
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append("/usr/sbin")
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static string RequireProgram(string name)
    {
        var path = FindProgram(name);
        Require(path is not null, name);
        return path!;
    }

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public static async Task<bool> IsListeningAsync(int port)
    {
        using var probe = new TcpClient();
        return await Record.ExceptionAsync(() => probe.ConnectAsync(IPAddress.Loopback, port)) is null;
    }

    /// <summary>Runs a program to its end and returns its standard output. Any other exit code than 0 fails the test.</summary>
    public static async Task<string> RunAsync(ProcessStartInfo start, int seconds = 120)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using var process = Process.Start(start)!;
        using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        using var kill = limit.Token.Register(() => process.Kill(entireProcessTree: true));
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(limit.Token), process.StandardError.ReadToEndAsync(limit.Token));
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? await output : throw new InvalidOperationException($"{start.FileName} exited with {process.ExitCode}:\n{await output}\n{await errors}");
    }

    /// <summary>Polls until there is a value. The limit only keeps a failure from hanging.</summary>
    public static async Task<T> EventuallyAsync<T>(Func<Task<T?>> find, string what, int seconds = 60) where T : class
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed.TotalSeconds < seconds; await Task.Delay(20))
        {
            if (await find() is { } found) return found;
        }

        throw new TimeoutException($"Gave up waiting for {what}.");
    }

    public static Task UntilAsync(Func<Task<bool>> isDone, string what, int seconds = 60) =>
        EventuallyAsync(async () => await isDone() ? what : null, what, seconds);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Auth.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
