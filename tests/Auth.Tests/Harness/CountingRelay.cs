using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace Auth.Tests.Harness;

/// <summary>Stands before PostgreSQL and counts round trips: each time a client, having been answered, speaks again.</summary>
public sealed class CountingRelay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stopping = new();
    private readonly NpgsqlConnectionStringBuilder _target;
    private int _trips;
    private int _connections;

    public CountingRelay(string connectionString)
    {
        _target = new NpgsqlConnectionStringBuilder(connectionString);
        _listener.Start();
        _ = AcceptAsync();
    }

    public string Url => new NpgsqlConnectionStringBuilder(_target.ToString())
    {
        Host = "127.0.0.1",
        Port = ((IPEndPoint)_listener.LocalEndpoint).Port,
        SslMode = SslMode.Disable,
    }.ToString();

    /// <summary>What each answer waits for, once the database has given it.</summary>
    public Func<string, Task> BeforeAnswerTo { get; set; } = _ => Task.CompletedTask;

    /// <summary>A server behind this relay, without the outbox and the sweeper, which would add round trips of their own.</summary>
    public Task<TestAuthServer> StartQuietServerAsync(TestDatabase database, params string[] settings) =>
        TestAuthServer.StartAsync(database, new TestClock(), new TestServerOptions
        {
            Settings = [$"DATABASE_URL={Url}", .. settings],
            Services = services => services.RemoveAll<IHostedService>(),
        });

    /// <summary>Closes the connection in place of the answer to the next commit that holds this text, once that has taken effect.</summary>
    public void LoseAnswerTo(string text, Func<Task<bool>> once) => BeforeAnswerTo = async asked =>
    {
        if (!asked.Contains(text) || !asked.Contains("COMMIT\0")) return;

        BeforeAnswerTo = _ => Task.CompletedTask;
        await Programs.UntilAsync(once, "the commit");
        throw new IOException();
    };

    /// <summary>Null if a connection was opened meanwhile, whose own messages would be in the count.</summary>
    public async Task<int?> CountAsync(Func<Task> work)
    {
        var (trips, connections) = (Volatile.Read(ref _trips), Volatile.Read(ref _connections));
        await work();
        return connections == Volatile.Read(ref _connections) ? Volatile.Read(ref _trips) - trips : null;
    }

    public void Dispose()
    {
        _stopping.Cancel();
        _listener.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (!_stopping.IsCancellationRequested) _ = Record.ExceptionAsync(RelayAsync(await _listener.AcceptTcpClientAsync(_stopping.Token))).AsTask();
    }

    private Func<Task> RelayAsync(TcpClient accepted) => async () =>
    {
        Interlocked.Increment(ref _connections);
        using var client = accepted;
        using var server = new TcpClient(_target.Host!, _target.Port) { NoDelay = true };
        client.NoDelay = true;
        var (asked, isAnswered) = ("", true);

        async Task AskAsync()
        {
            var buffer = new byte[1 << 16];
            while (await client.GetStream().ReadAsync(buffer, _stopping.Token) is > 0 and var length)
            {
                if (isAnswered) (asked, isAnswered, _) = ("", false, Interlocked.Increment(ref _trips));
                asked += System.Text.Encoding.Latin1.GetString(buffer, 0, length);
                await server.GetStream().WriteAsync(buffer.AsMemory(0, length), _stopping.Token);
            }
        }

        async Task AnswerAsync()
        {
            var buffer = new byte[1 << 16];
            while (await server.GetStream().ReadAsync(buffer, _stopping.Token) is > 0 and var length)
            {
                await BeforeAnswerTo(asked);
                isAnswered = true;
                await client.GetStream().WriteAsync(buffer.AsMemory(0, length), _stopping.Token);
            }
        }

        await Task.WhenAny(AskAsync(), AnswerAsync());
    };
}
