using Auth.Tests.Harness;

namespace Auth.Tests.NextJs;

/// <summary>The built <c>examples/nextjs</c>, whose rewrite leads to a port where one back end after another may listen.</summary>
internal sealed class ExampleApp : IAsyncDisposable
{
    private readonly string _scratch = Directory.CreateTempSubdirectory("auth-example-").FullName;
    private readonly int _port = Programs.FreePort();
    private NodeScript? _next;

    public string Origin => $"http://127.0.0.1:{_port}";

    public int BackEndPort { get; } = Programs.FreePort();

    /// <summary>What puts our server behind the rewrite.</summary>
    public string[] ServerSettings => [$"ASPNETCORE_URLS={BackEndUrl}", $"AUTH_URL={Origin}"];

    private string BackEndUrl => $"http://127.0.0.1:{BackEndPort}";

    public static async Task<ExampleApp> StartAsync()
    {
        Machine.Require(File.Exists(Path.Combine(Machine.RepositoryRoot, "examples", "nextjs", ".next", "BUILD_ID")), "a build of examples/nextjs");
        var app = new ExampleApp();
        try
        {
            app._next = await NodeScript.StartAsync("nextjs-example.js", app._scratch, $"{app._port}", app.BackEndUrl, TestAuthServer.Secret);
            return app;
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_next is not null) await _next.DisposeAsync();
        Directory.Delete(_scratch, recursive: true);
    }
}
