using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.ForwardAuth;

internal sealed record SiteOptions
{
    /// <summary>The proxy's configuration, if it is not the one in the page on protecting applications.</summary>
    public string? Text { get; init; }

    public StartApplication Application { get; init; } = Applications.WsgiAsync;

    public string[] Settings { get; init; } = [];

    public Action<IServiceCollection>? Extend { get; init; }
}

/// <summary>The auth server and an application behind a real proxy. Only the hosts and ports of its text are changed.</summary>
internal sealed class ProtectedSite : IAsyncDisposable
{
    private readonly Stack<IAsyncDisposable> _running = new();

    public int Port { get; private set; }

    public string Origin => $"http://127.0.0.1:{Port}";

    public TestAuthServer Server { get; private set; } = null!;

    public static async Task<ProtectedSite> StartAsync(Proxy proxy, SiteOptions? options = null)
    {
        var site = new ProtectedSite();
        try
        {
            await site.StartPartsAsync(proxy, options ?? new());
            return site;
        }
        catch
        {
            await site.DisposeAsync();
            throw;
        }
    }

    public TestClient NewBrowser() => new($"{Origin}/api/auth");

    public async Task<TestClient> SignInAsync(TestUser user)
    {
        var browser = NewBrowser();
        (await browser.SignInByFormAsync(user)).ShouldBe(302);
        return browser;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var part in _running) await part.DisposeAsync();
    }

    private async Task StartPartsAsync(Proxy proxy, SiteOptions options)
    {
        Port = SitePorts.Next();
        string[] settings = [$"AUTH_URL={Origin}", "Auth__Proxies__Trusted=127.0.0.1", .. options.Settings];
        _running.Push(Server = await TestAuthServer.StartAsync(Engine.Sqlite, options.Extend, settings));

        var applicationPort = SitePorts.Next();
        _running.Push(await options.Application(applicationPort, Server));

        // By way of a name, since a port that is put in first may itself begin with 3000.
        var text = (options.Text ?? ProxyPrograms.TextOf(proxy))
            .Replace("127.0.0.1:3000", "{application}")
            .Replace("127.0.0.1:5080", new Uri(Server.Origin).Authority)
            .Replace("{application}", $"127.0.0.1:{applicationPort}");
        _running.Push(await ProxyPrograms.StartAsync(proxy, text, Server.Database.Folder, Port));

        // Traefik listens before it has read its routes.
        await Programs.UntilAsync(async () => (await NewBrowser().GetAsync("providers")).Status != 404, "the proxy's routes");
    }
}
