using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Auth.Hosting;

/// <summary>Stands in for all that a web application takes from its process, which here is the host's: the socket, the signals and the log.</summary>
internal sealed class Guest(ILoggerFactory hostLog) : IServer, IHostLifetime, IStartupFilter, ILoggerProvider, IHttpContextAccessor
{
    // The framework's accessor is shared by the whole process, and setting it would clear the host's.
    private readonly AsyncLocal<HttpContext?> _request = new();

    public RequestDelegate Pipeline { get; private set; } = _ => throw new InvalidOperationException("The auth server has not started.");

    public HttpContext? HttpContext { get => _request.Value; set => _request.Value = value; }

    public IFeatureCollection Features { get; } = new FeatureCollection();

    public void AddTo(IServiceCollection services) => services
        .AddSingleton<IServer>(this)
        .AddSingleton<IHostLifetime>(this)
        .AddSingleton<IStartupFilter>(this)
        .AddSingleton<ILoggerProvider>(this)
        .AddSingleton<IHttpContextAccessor>(this);

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use(pipeline => Pipeline = pipeline));

    public ILogger CreateLogger(string categoryName) => hostLog.CreateLogger(categoryName);

    public Task StartAsync<TContext>(IHttpApplication<TContext> application, CancellationToken ct) where TContext : notnull => Task.CompletedTask;

    public Task WaitForStartAsync(CancellationToken ct) => Task.CompletedTask;

    public Task StopAsync(CancellationToken ct) => Task.CompletedTask;

    public void Dispose()
    {
        // All of it belongs to the host.
    }
}
