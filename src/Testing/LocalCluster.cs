using System.Diagnostics;

namespace Auth.Testing;

/// <summary>A throwaway PostgreSQL cluster on loopback, from the machine's own binaries.</summary>
internal sealed class LocalCluster : IAsyncDisposable
{
    // A test runner may be killed with no last word. The shell's input then ends, and it clears up.
    private const string ClearUpAtEndOfInput = """exec >/dev/null 2>&1; trap '' INT TERM HUP; read -r _; "$1" -D "$2" -m immediate stop; rm -rf "$2" """;

    private readonly string _folder = Path.Combine(Path.GetTempPath(), $"auth-postgres-{Guid.NewGuid():N}");
    private Process? _janitor;

    public static string? Binaries { get; } =
        (Directory.Exists("/usr/lib/postgresql") ? Directory.GetDirectories("/usr/lib/postgresql") : [])
            .OrderBy(version => int.TryParse(Path.GetFileName(version), out var major) ? major : 0)
            .Select(version => Path.Combine(version, "bin")).LastOrDefault(bin => File.Exists(Path.Combine(bin, "initdb")))
        ?? Path.GetDirectoryName(Programs.Find("initdb"));

    public int Port { get; private set; }

    public string SocketFolder => _folder;

    public string ConnectionString => $"Host=127.0.0.1;Port={Port};Username=postgres;Database=postgres";

    /// <exception cref="PostgresUnavailableException">The machine has no such binaries.</exception>
    public static async Task<LocalCluster> CreateAsync()
    {
        if (Binaries is null) throw new PostgresUnavailableException();

        var cluster = new LocalCluster();
        cluster.ClearUpAtExit();
        await RunAsync("initdb", "-D", cluster._folder, "-A", "trust", "-U", "postgres", "-E", "UTF8", "--no-locale", "--no-sync");

        // The time zone is far from UTC, so that a time stored without its zone would show.
        await File.AppendAllTextAsync(Path.Combine(cluster._folder, "postgresql.conf"), $"""
            listen_addresses = '127.0.0.1'
            unix_socket_directories = '{(OperatingSystem.IsWindows() ? "" : cluster._folder)}'
            fsync = off
            max_connections = 300
            timezone = 'Pacific/Chatham'
            """);
        await cluster.StartOnFreePortAsync();
        return cluster;
    }

    public Task StartAsync() => RunAsync("pg_ctl", "-D", _folder, "-l", Path.Combine(_folder, "log"), "-w", "start", "-o", $"-p {Port}");

    public Task StopAsync() => RunAsync("pg_ctl", "-D", _folder, "-m", "immediate", "stop");

    public async ValueTask DisposeAsync()
    {
        if (File.Exists(Path.Combine(_folder, "postmaster.pid"))) await StopAsync();
        if (Directory.Exists(_folder)) Directory.Delete(_folder, recursive: true);
        _janitor?.StandardInput.Close();
    }

    private static Task<string> RunAsync(string program, params string[] arguments) => Programs.RunAsync(Command(Path.Combine(Binaries!, program), arguments));

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private static ProcessStartInfo Command(string program, params string[] arguments)
    {
        var start = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows()
            ? new ProcessStartInfo(Programs.Find("runuser") ?? "runuser", ["-u", "postgres", "--", program, .. arguments])
            : new ProcessStartInfo(program, arguments);
        start.WorkingDirectory = Path.GetTempPath();
        return start;
    }

    /// <summary>Another process may take a port between its being found free and its being used.</summary>
    private async Task StartOnFreePortAsync(int attempts = 3)
    {
        Port = Programs.FreePort();
        try
        {
            await StartAsync();
        }
        catch (InvalidOperationException) when (attempts > 1)
        {
            await StartOnFreePortAsync(attempts - 1);
        }
    }

    private void ClearUpAtExit()
    {
        if (OperatingSystem.IsWindows())
        {
            AppDomain.CurrentDomain.ProcessExit += (_, _) => DisposeAsync().AsTask().GetAwaiter().GetResult();
            return;
        }

        var start = Command("/bin/sh", "-c", ClearUpAtEndOfInput, "sh", Path.Combine(Binaries!, "pg_ctl"), _folder);
        (start.RedirectStandardInput, start.RedirectStandardOutput, start.RedirectStandardError) = (true, true, true);
        _janitor = Process.Start(start);
    }
}
