using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Auth.Testing;

/// <summary>Other programs on the machine, and waiting for what they do.</summary>
internal static class Programs
{
    public static string? Find(params string[] names) => (
        from name in names
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append("/usr/sbin")
        select Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)).FirstOrDefault(File.Exists);

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    /// <summary>Runs a program to its end and returns its standard output. Any other exit code than 0 throws.</summary>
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
}
