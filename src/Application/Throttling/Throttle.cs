using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Throttling;

namespace Auth.Application.Throttling;

internal enum Guess
{
    Undecided,
    Right,
    Wrong,
}

/// <summary>Counts uses and guesses against limits.</summary>
public sealed class Throttle(IThrottleStore store, ThrottlingSettings settings, TimeProvider clock)
{
    internal static readonly Error Exceeded = new("too_many_requests", ErrorKind.Throttled, "Too many attempts. Wait a little, then try again.");

    private static readonly TimeSpan LongestQueueing = TimeSpan.FromSeconds(20);

    /// <summary>Counts one use, or refuses it.</summary>
    public async Task<Error?> CountAsync(Limit limit, CancellationToken ct)
    {
        if (!settings.Enabled) return null;

        return await ChangeAsync([limit], (counters, now) => Count(counters[0].Counter, limit.Rule, now), ct);
    }

    /// <summary>The same inside a transaction, for what happens only if that commits.</summary>
    public async Task<Error?> CountWithinAsync(IAuthDbContext db, Limit limit, CancellationToken ct)
    {
        if (!settings.Enabled) return null;

        var (counter, now) = (await db.LockThrottleAsync(limit.Key, ct), clock.GetUtcNow());
        counter.Age(now);
        return Count(counter, limit.Rule, now);
    }

    /// <summary>Runs a guess if the limits allow one more, and counts it if it was wrong. An outage counts as nothing.</summary>
    public async Task<Result<T>> GuardAsync<T>(Limit[] limits, Func<Task<Result<T>>> guess, CancellationToken ct)
    {
        if (await BeginAsync(limits, ct) is { } refusal) return refusal;

        Result<T>? result = null;
        try
        {
            return result = await guess();
        }
        finally
        {
            var outcome = result is null or { Error.Kind: ErrorKind.Unavailable or ErrorKind.Internal } ? Guess.Undecided
                : result.Error is null ? Guess.Right : Guess.Wrong;
            await SettleAsync(limits, _ => outcome);
        }
    }

    private static Error? Count(ThrottleCounter counter, ThrottleRule rule, DateTimeOffset now)
    {
        var wait = counter.WaitAt(now);
        if (wait > TimeSpan.Zero) return TooMany(wait);

        counter.Add(rule, now);
        return null;
    }

    /// <summary>When attempts under way fill the allowance, waits to see how they end: ten tabs with the right password all get in.</summary>
    internal async Task<Error?> BeginAsync(Limit[] limits, CancellationToken ct)
    {
        if (!settings.Enabled) return null;

        var started = clock.GetTimestamp();
        for (var pause = 50; ; pause = Math.Min(pause * 2, 800))
        {
            ct.ThrowIfCancellationRequested();

            // Not cancellable, or a place could be taken that nobody gives back.
            var (wait, isFull) = await ChangeAsync(limits, TryBegin, CancellationToken.None);
            if (wait > TimeSpan.Zero) return TooMany(wait);
            if (!isFull) return null;
            if (clock.GetElapsedTime(started) > LongestQueueing) return TooMany(TimeSpan.FromSeconds(5));
            await Task.Delay(TimeSpan.FromMilliseconds(Random.Shared.Next(pause / 2, pause)), clock, ct);
        }
    }

    private static (TimeSpan Wait, bool IsFull) TryBegin(List<(ThrottleCounter Counter, ThrottleRule Rule)> counters, DateTimeOffset now)
    {
        var (wait, isFull) = (counters.Max(c => c.Counter.WaitAt(now)), counters.Any(c => c.Counter.IsFull(c.Rule)));
        if (wait == TimeSpan.Zero && !isFull) counters.ForEach(c => c.Counter.Begin(c.Rule, now));
        return (wait, isFull);
    }

    /// <summary>Gives back the place that <see cref="BeginAsync"/> took.</summary>
    internal Task SettleAsync(Limit[] limits, Func<string, Guess> outcomeFor) => !settings.Enabled ? Task.CompletedTask : ChangeAsync(limits, (counters, now) =>
    {
        foreach (var (counter, rule) in counters)
        {
            counter.Release();
            if (outcomeFor(counter.Key) == Guess.Right && rule.Escalates) counter.Clear();
            if (outcomeFor(counter.Key) == Guess.Wrong) counter.Add(rule, now);
        }

        return true;
    }, CancellationToken.None);

    private Task<T> ChangeAsync<T>(
        Limit[] limits, Func<List<(ThrottleCounter Counter, ThrottleRule Rule)>, DateTimeOffset, T> change, CancellationToken ct) =>
        store.ChangeAsync([.. limits.Select(limit => limit.Key)], counters =>
        {
            var now = clock.GetUtcNow();
            foreach (var counter in counters) counter.Age(now);
            return change([.. counters.Zip(limits, (counter, limit) => (counter, limit.Rule))], now);
        }, ct);

    private static Error TooMany(TimeSpan wait) =>
        Exceeded with { Message = $"Too many attempts. Try again in {Durations.Describe(wait)}.", RetryAfter = wait };
}
