using System.Diagnostics;

namespace Auth.Tests.Harness;

/// <summary>A throwaway PostgreSQL cluster on loopback, from the machine's own binaries.</summary>
public sealed class LocalCluster : IAsyncDisposable
{
    private readonly string _folder = Path.Combine(Path.GetTempPath(), $"auth-postgres-{Guid.NewGuid():N}");

    public static string? Binaries { get; } =
        (Directory.Exists("/usr/lib/postgresql") ? Directory.GetDirectories("/usr/lib/postgresql") : [])
            .Select(version => Path.Combine(version, "bin")).Order().LastOrDefault(bin => File.Exists(Path.Combine(bin, "initdb")))
        ?? Path.GetDirectoryName(Machine.FindProgram("initdb"));

    public int Port { get; } = Machine.FreePort();

    public string SocketFolder => _folder;

    public string ConnectionString => $"Host=127.0.0.1;Port={Port};Username=postgres;Database=postgres";

    public static async Task<LocalCluster> CreateAsync()
    {
        Machine.Require(Binaries is not null, "PostgreSQL's server binaries");
        var cluster = new LocalCluster();
        await RunAsync("initdb", "-D", cluster._folder, "-A", "trust", "-U", "postgres", "-E", "UTF8", "--no-locale", "--no-sync");
        await cluster.StartAsync();
        return cluster;
    }

    /// <summary>The time zone is far from UTC, so that a time stored without its zone would show.</summary>
    public Task StartAsync() => RunAsync("pg_ctl", "-D", _folder, "-l", $"{_folder}/log", "-w", "start", "-o",
        $"-p {Port} -c listen_addresses=127.0.0.1 -c unix_socket_directories={_folder} -c fsync=off -c max_connections=300 -c timezone=Pacific/Chatham");

    public Task StopAsync() => RunAsync("pg_ctl", "-D", _folder, "-m", "immediate", "stop");

    public async ValueTask DisposeAsync()
    {
        if (File.Exists(Path.Combine(_folder, "postmaster.pid"))) await StopAsync();
        Directory.Delete(_folder, recursive: true);
    }

    private static Task<string> RunAsync(string program, params string[] arguments)
    {
        // PostgreSQL refuses to run as root.
        var path = Path.Combine(Binaries!, program);
        var start = Environment.IsPrivilegedProcess
            ? new ProcessStartInfo(Machine.RequireProgram("runuser"), ["-u", "postgres", "--", path, .. arguments])
            : new ProcessStartInfo(path, arguments);
        start.WorkingDirectory = Path.GetTempPath();
        return Machine.RunAsync(start);
    }
}
