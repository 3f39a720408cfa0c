using Auth.Tests.Harness;

namespace Auth.Tests.NextJs;

/// <summary>The built <c>examples/nextjs</c>, whose handlers lead to a port where one back end after another may listen.</summary>
internal sealed class ExampleApp : IAsyncDisposable
{
    private const string Folder = "examples/nextjs";

    private readonly int _port = Programs.FreePort();
    private NodeScript _next = null!;

    public string Origin => $"http://127.0.0.1:{_port}";

    public int BackEndPort { get; } = Programs.FreePort();

    /// <summary>What puts our server behind the application.</summary>
    public string[] ServerSettings => [$"ASPNETCORE_URLS={BackEndUrl}", $"AUTH_URL={Origin}"];

    private string BackEndUrl => $"http://127.0.0.1:{BackEndPort}";

    public static async Task<ExampleApp> StartAsync()
    {
        var app = new ExampleApp();
        app._next = await BuiltApp.StartNextAsync(
            Folder, Folder, app._port, $"AUTH_SERVER_URL={app.BackEndUrl}/api/auth", $"AUTH_URL={app.Origin}", $"AUTH_SECRET={TestAuthServer.Secret}");
        return app;
    }

    public ValueTask DisposeAsync() => _next.DisposeAsync();
}
