using System.Diagnostics.Metrics;
using Auth.Application.Outbox;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Outbox;
using Auth.Infrastructure.Outbox;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.Delivery;

/// <summary>Delivers each message at least once. A message is leased while it is sent, so one that dies with its process comes due again.</summary>
internal sealed partial class OutboxWorker(
    IServiceScopeFactory scopes,
    IEnumerable<ICourier> couriers,
    OutboxSignal signal,
    ISecretBox box,
    IMeterFactory meters,
    TimeProvider clock,
    ILogger<OutboxWorker> logger) : BackgroundService
{
    private const int Parallel = 4;
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan DeliveryLimit = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromDays(7);

    private readonly System.Diagnostics.Metrics.Histogram<double> _lag =
        meters.Create(Telemetry.MeterName).CreateHistogram<double>("auth.outbox.lag", "s", "A message's age at each attempt to deliver it.");

    /// <summary>Each kind has its own loop, so that a slow webhook holds up no mail.</summary>
    protected override async Task ExecuteAsync(CancellationToken ct)
    {
        // The first requests after a start are the slowest, so what was queued before it waits for one poll.
        await signal.Next.WaitAsync(Poll, clock, ct).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.WhenAll(couriers.Select(courier => RunAsync(courier, ct)));
    }

    private async Task RunAsync(ICourier courier, CancellationToken ct)
    {
        for (var wasFailing = false; !ct.IsCancellationRequested;)
        {
            var queued = signal.Next;
            try
            {
                var due = await FindDueAsync(courier.Kind, ct);
                await Task.WhenAll(due.Select(message => AttemptAsync(courier, message)));
                wasFailing = false;
                if (due.Count > 0) continue;
            }
            catch (Exception exception) when (!ct.IsCancellationRequested)
            {
                if (!wasFailing) LogUnreadable(DatabaseFaults.Describe(exception));
                wasFailing = true;
            }

            await queued.WaitAsync(Poll, clock, ct).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<List<OutboxMessage>> FindDueAsync(string kind, CancellationToken ct)
    {
        await using var scope = scopes.CreateAsyncScope();
        var now = clock.GetUtcNow();
        return await scope.ServiceProvider.GetRequiredService<IAuthDbContext>().Outbox.AsNoTracking()
            .Where(m => m.Kind == kind && m.DueAt <= now).OrderBy(m => m.DueAt).Take(Parallel).ToListAsync(ct);
    }

    /// <summary>Runs to its end during a shutdown too, so that a mail that was sent is not sent again.</summary>
    private async Task AttemptAsync(ICourier courier, OutboxMessage message)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<IAuthDbContext>();
        var row = db.Outbox.Where(m => m.Id == message.Id);
        var (leased, leaseEnds) = (0, clock.GetUtcNow() + Lease);

        // The count of attempts is the lease's version: of the instances that read this one, a single update finds it.
        await db.InTransactionAsync(async () => leased = await row.Where(m => m.Attempts == message.Attempts)
            .ExecuteUpdateAsync(set => set.SetProperty(m => m.Attempts, message.Attempts + 1).SetProperty(m => m.DueAt, leaseEnds)), default);
        if (leased == 0) return;

        var retryAt = await DeliverAsync(courier, message);
        await db.InTransactionAsync(
            () => retryAt is { } due ? row.ExecuteUpdateAsync(set => set.SetProperty(m => m.DueAt, due)) : row.ExecuteDeleteAsync(), default);
    }

    /// <summary>When to try again, or null if the message is done with.</summary>
    private async Task<DateTimeOffset?> DeliverAsync(ICourier courier, OutboxMessage message)
    {
        var age = clock.GetUtcNow() - message.CreatedAt;
        _lag.Record(age.TotalSeconds, new KeyValuePair<string, object?>("kind", message.Kind));
        try
        {
            using var limit = new CancellationTokenSource(DeliveryLimit, clock);
            await courier.DeliverAsync(message.Id, box.Open(message.Payload, OutboxWriter.Purpose), limit.Token).WaitAsync(limit.Token);
            return null;
        }
        catch (Exception exception) when (age < GiveUpAfter)
        {
            var pause = TimeSpan.FromSeconds(Math.Min(Math.Pow(2, message.Attempts), LongestPause.TotalSeconds));
            LogWillRetry(message.Kind, message.Id, pause.TotalSeconds, exception.Message);
            return clock.GetUtcNow() + pause;
        }
        catch (Exception exception)
        {
            LogGaveUp(message.Kind, message.Id, exception.Message);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Delivery of {Kind} {Id} failed, and will be tried again in {Seconds} s: {Reason}")]
    private partial void LogWillRetry(string kind, string id, double seconds, string reason);

    [LoggerMessage(LogLevel.Error, "Delivery of {Kind} {Id} has failed for a week, and is given up: {Reason}")]
    private partial void LogGaveUp(string kind, string id, string reason);

    [LoggerMessage(LogLevel.Warning, "The queue of outgoing emails and events cannot be read. The server will try again: {Reason}")]
    private partial void LogUnreadable(string reason);
}
