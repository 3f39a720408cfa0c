using System.Diagnostics;
using System.Net.WebSockets;
using System.Text;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.ForwardAuth;

/// <summary>Starts what stands at the manual's port 3000.</summary>
internal delegate Task<IAsyncDisposable> StartApplication(int port, TestAuthServer server);

internal static class Applications
{
    /// <summary>Python's own WSGI server, which answers with the method, body and headers that its application sees.</summary>
    public static async Task<IAsyncDisposable> WsgiAsync(int port, TestAuthServer _) => await Listener.StartAsync(
        new ProcessStartInfo(Machine.RequireProgram("python3"), [Script("echo_application.py"), $"{port}"]), port);

    /// <summary>Node.js, started as the manual says, passing every request to the auth server.</summary>
    public static async Task<IAsyncDisposable> RelayAsync(int port, TestAuthServer server) => await Listener.StartAsync(
        new ProcessStartInfo(Machine.RequireProgram("node"), [Script("relay.cjs"), $"{port}", $"{new Uri(server.Origin).Port}"])
        {
            Environment = { ["NODE_OPTIONS"] = "--max-http-header-size=65536" },
        },
        port);

    /// <summary>Answers a WebSocket's first message with that message and the user's id.</summary>
    public static async Task<IAsyncDisposable> WebSocketAsync(int port, TestAuthServer _)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls($"http://127.0.0.1:{port}");
        var app = builder.Build();
        app.UseWebSockets().Run(http => http.WebSockets.IsWebSocketRequest ? EchoAsync(http) : http.Response.WriteAsync("plain"));
        await app.StartAsync();
        return app;
    }

    private static async Task EchoAsync(HttpContext http)
    {
        using var socket = await http.WebSockets.AcceptWebSocketAsync();
        var buffer = new byte[100];
        var received = await socket.ReceiveAsync(buffer, http.RequestAborted);
        var userId = Encoding.ASCII.GetBytes($" {http.Request.Headers["X-Auth-User-Id"]}");
        byte[] answer = [.. buffer[..received.Count], .. userId];
        await socket.SendAsync(answer, WebSocketMessageType.Text, endOfMessage: true, http.RequestAborted);
        await socket.CloseAsync(WebSocketCloseStatus.NormalClosure, null, http.RequestAborted);
    }

    private static string Script(string name) => Path.Combine(Machine.RepositoryRoot, "tests", "Auth.Tests", "ForwardAuth", name);
}
