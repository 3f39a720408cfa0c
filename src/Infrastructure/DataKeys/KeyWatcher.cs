using Auth.Application.Storage;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.DataKeys;

/// <summary>Has a running server move to a new data key soon after a rotation.</summary>
internal sealed partial class KeyWatcher(KeyRing keys, IServiceScopeFactory scopes, TimeProvider clock, ILogger<KeyWatcher> logger) : BackgroundService
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    protected override async Task ExecuteAsync(CancellationToken ct)
    {
        using var timer = new PeriodicTimer(Interval, clock);

        // A start that fails cancels this without stopping the host, which would report a cancelled wait as a crash.
        await using var stopping = ct.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await keys.RefreshAsync(scope.ServiceProvider.GetRequiredService<IAuthDbContext>(), ct);
            }
            catch (Exception exception)
            {
                LogFailed(DatabaseFaults.Describe(exception));
            }
        }
    }

    [LoggerMessage(LogLevel.Debug, "The data keys could not be read. The server will try again: {Reason}")]
    private partial void LogFailed(string reason);
}
