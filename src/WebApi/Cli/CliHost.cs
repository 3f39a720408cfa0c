using Auth.Application.Access;
using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Hosting;

namespace Auth.WebApi.Cli;

/// <summary>Builds the same services for every command, from the same settings.</summary>
internal sealed class CliHost(string[] settings, ServerModules modules, Action<IServiceCollection>? extend)
{
    public string? Urls { get; set; }

    private string[] Settings => Urls is null ? settings : [.. settings, $"--urls={Urls}"];

    public async Task<int> ServeAsync()
    {
        await using var app = AuthServer.Build(ServerConfiguration.Load(Settings), modules, extend);
        await AuthServer.StartAsync(app);
        await app.WaitForShutdownAsync();
        return 0;
    }

    /// <summary>The server's services for a command that runs and ends: nothing listens, and the caller is the operator.</summary>
    public WebApplication Build() => AuthServer.Build(ServerConfiguration.Load(Settings), modules, services =>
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
        if (!leavesNoTrace) await PrepareAsync(app.Services);

        await using var scope = app.Services.CreateAsyncScope();
        return await work(scope.ServiceProvider);
    }

    /// <summary>A command that is typed in the wrong folder would otherwise seem to have acted on the server.</summary>
    private static async Task PrepareAsync(IServiceProvider services)
    {
        var database = services.GetRequiredService<DatabaseAddress>();
        var isNew = database.IsMissingFile;
        await AuthServer.PrepareAsync(services);
        if (isNew) await Console.Error.WriteLineAsync($"Created the {database}. If you meant an existing server, run the command in its folder.");
    }
}
