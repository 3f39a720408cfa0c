using System.Diagnostics;
using Auth.Tests.Harness;
using Npgsql;

[assembly: AssemblyFixture(typeof(PgBouncer))]

namespace Auth.Tests.Harness;

/// <summary>A real PgBouncer in transaction mode before the shared PostgreSQL, started once for the whole run.</summary>
public sealed class PgBouncer : IAsyncDisposable
{
    private static readonly Lazy<Task<Pooler>> Shared = new(async () => await StartOwnAsync(await SharedPostgres.ConnectionStringAsync()));

    /// <summary>Whether every test's database lies behind it, as <c>scripts/test --pgbouncer</c> asks.</summary>
    public static bool IsForEveryTest => Environment.GetEnvironmentVariable("TEST_PGBOUNCER") == "1";

    /// <summary>A connection string of the shared PostgreSQL, led through the pooler.</summary>
    public static async Task<string> BeforeAsync(string direct) =>
        new NpgsqlConnectionStringBuilder(direct) { Host = "127.0.0.1", Port = (await Shared.Value).Port, SslMode = SslMode.Disable }.ToString();

    public async ValueTask DisposeAsync()
    {
        if (Shared.IsValueCreated && Shared.Value.IsCompletedSuccessfully) await (await Shared.Value).DisposeAsync();
    }

    /// <summary>A pooler before another PostgreSQL than the shared one.</summary>
    public static async Task<Pooler> StartOwnAsync(string direct)
    {
        var program = Machine.RequireProgram("pgbouncer");
        var server = new NpgsqlConnectionStringBuilder(direct);
        var password = string.IsNullOrEmpty(server.Password) ? "" : $"password='{server.Password.Replace("'", "''")}'";
        var (port, file) = (Programs.FreePort(), Path.GetTempFileName());

        // Wiping each connection after each transaction makes code that leans on session state fail always, and not just under load.
        await File.WriteAllTextAsync(file, $"""
            [databases]
            * = host={server.Host} port={server.Port} user={server.Username} {password}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            server_reset_query = DISCARD ALL
            server_reset_query_always = 1
            max_client_conn = 500
            """);
        try
        {
            // PgBouncer refuses to run as root.
            var process = Process.Start(program, Environment.IsPrivilegedProcess ? ["-q", "-u", "nobody", file] : new[] { "-q", file });
            await Programs.UntilAsync(() => Machine.IsListeningAsync(port), "PgBouncer to listen");
            return new Pooler(process, port);
        }
        finally
        {
            File.Delete(file);
        }
    }

    public sealed record Pooler(Process Process, int Port) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            Process.Kill();
            await Process.WaitForExitAsync();
            Process.Dispose();
        }
    }
}
