using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using Auth.Tests.Harness;

namespace Auth.Tests.Survival;

public class ShutdownTests
{
    [Theory, OnBothDatabases]
    public async Task SIGTERM_takes_no_new_connection_and_finishes_the_request_under_way(Engine engine)
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(engine);
        await using var process = await ServerProcess.StartAsync(database);
        var url = new Uri($"{process.BaseUrl}/v1/users");
        var body = JsonSerializer.SerializeToUtf8Bytes(new { email = "mira@example.test", password = TestAuthServer.Password });
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var socket = new TcpClient(url.Host, url.Port);
        using var answer = new StreamReader(socket.GetStream());

        // The server asks for the body only once the route is running, and cannot answer before it has come.
        await socket.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"POST {url.AbsolutePath} HTTP/1.1\r\nHost: {url.Authority}\r\n"
            + $"Content-Type: application/json\r\nContent-Length: {body.Length}\r\nExpect: 100-continue\r\n\r\n"));
        (await answer.ReadLineAsync(limit.Token)).Should().Be("HTTP/1.1 100 Continue");
        var exit = process.TerminateAsync();
        await Programs.UntilAsync(async () => !await Machine.IsListeningAsync(url.Port), "the server to stop listening");
        await socket.GetStream().WriteAsync(body);

        (await answer.ReadToEndAsync(limit.Token)).Should().Contain("HTTP/1.1 201 Created");
        (await exit).Should().Be(0);
        process.Lines.Should().NotContain(line => line.Contains("fail:") || line.Contains("crit:") || line.Contains("Exception"));
        await using var next = await TestAuthServer.StartAsync(database);
        (await next.Mail.AllAsync()).Should().ContainSingle().Which.To.Should().Be("mira@example.test");
    }
}
