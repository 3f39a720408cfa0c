using Auth.Application.Access;
using Auth.Infrastructure.Settings;
using Auth.WebApi.Hosting;

namespace Auth.WebApi.Cli;

/// <summary>Builds the same services for every command, from the same settings.</summary>
internal sealed class CliHost(string[] settings, ServerModules modules, Action<IServiceCollection>? extend)
{
    public async Task<int> ServeAsync(string? urls)
    {
        await using var app = AuthServer.Build(ServerConfiguration.Load(urls is null ? settings : [.. settings, $"--urls={urls}"]), modules, extend);
        await AuthServer.StartAsync(app);
        await app.WaitForShutdownAsync();
        return 0;
    }

    /// <summary>The server's services for a command that runs and ends: nothing listens, and the caller is the operator.</summary>
    public WebApplication Build() => AuthServer.Build(ServerConfiguration.Load(settings), modules, services =>
    {
        extend?.Invoke(services);
        services.AddScoped<ICaller, OperatorCaller>();

        // Standard output is the command's own, and may be parsed.
        services.AddLogging(logging => logging
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddFilter("Auth", LogLevel.Warning));
    });

    /// <summary>Runs work against a database that is ready for use, or as it is found if the work only reads.</summary>
    public async Task<int> RunAsync(Func<IServiceProvider, Task<int>> work, bool leavesNoTrace)
    {
        await using var app = Build();
        app.Services.GetRequiredService<SettingsNotes>().LeavesNoTrace = leavesNoTrace;
        if (!leavesNoTrace) await AuthServer.PrepareAsync(app.Services);

        await using var scope = app.Services.CreateAsyncScope();
        return await work(scope.ServiceProvider);
    }
}
