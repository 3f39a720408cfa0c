using Auth.Application.Audit;
using Auth.Domain.Audit;
using Auth.Domain.Sessions;
using Auth.Domain.Throttling;
using Auth.Domain.Tokens;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.Storage;

/// <summary>Removes expired rows, in batches small enough to hold no lock for long. Any number of instances may sweep at once.</summary>
public sealed partial class Sweeper(IServiceScopeFactory scopes, AuditSettings audit, TimeProvider clock, ILogger<Sweeper> logger) : BackgroundService
{
    private const int BatchSize = 1000;
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(10);

    // The first requests after a start are the slowest, and should have the processor to themselves.
    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(5);

    // Meanwhile a link can say that it expired, which is more use than "unknown".
    private static readonly TimeSpan TokenGrace = TimeSpan.FromDays(1);

    public async Task SweepAsync(CancellationToken ct)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AuthDbContext>();
        var now = clock.GetUtcNow();

        // Without its row, the cookie of an adopted session would look new and be adopted again.
        var adopters = db.Sessions.Where(s => s.ExpiresAt <= now && s.Method == Session.ImportedMethod && s.EndsAt != null).Select(s => s.UserId);
        await db.InTransactionAsync(() => db.Users
            .Where(u => u.ImportCutOffAt == null && adopters.Contains(u.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(u => u.ImportCutOffAt, now), ct), ct);

        await DeleteAsync<Session>(db, nameof(Session.ExpiresAt), now, ct);
        await DeleteAsync<VerificationToken>(db, nameof(VerificationToken.ExpiresAt), now - TokenGrace, ct);
        await DeleteAsync<ThrottleCounter>(db, nameof(ThrottleCounter.ExpiresAt), now, ct);
        await DeleteAsync<AuditEntry>(db, nameof(AuditEntry.At), now - audit.Retention, ct);
    }

    protected override async Task ExecuteAsync(CancellationToken ct)
    {
        for (var wait = FirstWait; ; wait = Interval)
        {
            // A start that fails cancels this without stopping the host, which would report a cancelled wait as a crash.
            await Task.Delay(wait, clock, ct).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (ct.IsCancellationRequested) return;

            try
            {
                await SweepAsync(ct);
            }
            catch (Exception exception) when (!ct.IsCancellationRequested)
            {
                LogFailed(DatabaseFaults.Describe(exception));
            }
        }
    }

    private static async Task DeleteAsync<TRow>(AuthDbContext db, string timeProperty, DateTimeOffset until, CancellationToken ct)
    {
        var rows = db.Model.FindEntityType(typeof(TRow))!;
        var (table, column) = (rows.GetTableName()!, rows.GetProperty(timeProperty).GetColumnName());
        for (var deleted = BatchSize; deleted == BatchSize;)
        {
            await db.InTransactionAsync(async () => deleted = await db.DeleteOldestAsync(table, column, until, BatchSize, ct), ct);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Deleting expired rows failed. The server will try again: {Reason}")]
    private partial void LogFailed(string reason);
}
