using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Api;
using Auth.WebApi.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Auth.Hosting;

/// <summary>The whole server as an application within another. It has its own services, routing and error handling, and no socket.</summary>
internal sealed class MountedServer : IHostedLifecycleService, IAsyncDisposable
{
    private readonly IServiceProvider _host;
    private readonly WebApplication _app;
    private readonly Guest _guest;
    private readonly Lazy<Task> _prepared;
    private List<string> _exposures = [];

    /// <exception cref="SetupException">A setting or a module is wrong.</exception>
    public MountedServer(IServiceProvider host, ServerModules modules)
    {
        var configuration = ServerConfiguration.Load(host.GetRequiredService<IConfiguration>());
        (_host, _guest, Url) = (host, new Guest(host.GetRequiredService<ILoggerFactory>()), PublicUrlOf(configuration));

        var builder = AuthServer.CreateBuilder(configuration);
        _guest.AddTo(builder.Services.AddServer(configuration, modules));
        OperatorScope.AddTo(builder.Services);
        builder.Services
            .AddSingleton(Url)
            .AddSingleton(host.GetService<TimeProvider>() ?? TimeProvider.System)
            .AddSingleton(own => new StorageLayout(own.GetServices<IModuleTables>()) { IsGuest = true })
            .AddScoped(_ => new HostServices(host));

        // Only a warning here, since the application may keep settings of its own under Auth.
        SettingsNotes.Of(configuration).Warnings.UnionWith(SettingsReader.UnknownSections(configuration));
        UnreadSettings.Note(configuration);

        _app = builder.Build();
        _app.UseHttpSurface();
        _prepared = new(() => AuthServer.PrepareAsync(Services));
    }

    public PublicUrl Url { get; }

    public IServiceProvider Services => _app.Services;

    public Task PrepareAsync() => _prepared.Value;

    /// <summary>Answers a request under the base path. The host's middleware finds it afterwards as it left it.</summary>
    public async Task HandleAsync(HttpContext http)
    {
        var (services, endpoint, values) = (http.RequestServices, http.GetEndpoint(), http.Request.RouteValues);
        await using var scope = Services.CreateAsyncScope();
        try
        {
            (_guest.HttpContext, http.RequestServices, http.Request.RouteValues) = (http, scope.ServiceProvider, []);
            http.SetEndpoint(null);
            await _guest.Pipeline(http);
        }
        finally
        {
            (http.RequestServices, http.Request.RouteValues) = (services, values);
            http.SetEndpoint(endpoint);
        }
    }

    /// <summary>Runs work with the server's services, for a request to one of the host's own routes.</summary>
    public async Task<T> WithinAsync<T>(HttpContext http, Func<IServiceProvider, Task<T>> work)
    {
        await using var scope = Services.CreateAsyncScope();
        _guest.HttpContext = http;
        scope.ServiceProvider.GetRequiredService<HttpCaller>().IsForHost = true;
        return await work(scope.ServiceProvider);
    }

    /// <summary>Before the host listens.</summary>
    public async Task StartingAsync(CancellationToken ct)
    {
        await PrepareAsync();
        _exposures = await AuthServer.ExposuresAsync(Services);
        await _app.StartAsync(ct);
    }

    public Task StartAsync(CancellationToken ct) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken ct)
    {
        AuthServer.Announce(Services, _exposures, ListenAddresses.Bound(_host));
        return Task.CompletedTask;
    }

    public Task StoppingAsync(CancellationToken ct) => Task.CompletedTask;

    public Task StopAsync(CancellationToken ct) => Task.CompletedTask;

    /// <summary>After the host has finished the requests under way.</summary>
    public Task StoppedAsync(CancellationToken ct) => _app.StopAsync(ct);

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    /// <summary>Without <c>AUTH_URL</c>, it is where the host listens, which must be on loopback. Development profiles list http beside https.</summary>
    private PublicUrl PublicUrlOf(IConfiguration configuration)
    {
        static bool IsHttps(string url) => url.StartsWith("https:", StringComparison.Ordinal);

        var planned = (configuration["urls"] ?? "http://localhost").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return ListenAddresses.PublicUrlOf(ListenAddresses.ReadPublicUrl(configuration), listensOnHttps: planned.Any(IsHttps), listening: () =>
        {
            var addresses = ListenAddresses.Bound(_host) is { Count: > 0 } bound ? bound : planned;
            ListenAddresses.RefuseBeyondLoopback(addresses);
            return addresses.FirstOrDefault(IsHttps) ?? addresses.First();
        });
    }
}
