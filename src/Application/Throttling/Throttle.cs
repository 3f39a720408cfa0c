using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Domain.Results;

namespace Auth.Application.Throttling;

/// <summary>Counts uses and guesses against limits.</summary>
public sealed class Throttle(IThrottleStore store, ThrottlingSettings settings, TimeProvider clock)
{
    internal static readonly Error Exceeded = new("too_many_requests", ErrorKind.Throttled, "Too many attempts. Wait a little, then try again.");

    private static readonly TimeSpan LongestQueueing = TimeSpan.FromSeconds(20);

    /// <summary>Counts one use, or refuses it.</summary>
    public async Task<Error?> CountAsync(Limit limit, CancellationToken ct) =>
        settings.Enabled ? RefusalIn(await store.TakeAsync(new CountUse(limit, clock.GetUtcNow()), ct)) : null;

    /// <summary>The same inside a transaction, for what happens only if that commits.</summary>
    public async Task<Error?> CountWithinAsync(IAuthDbContext db, Limit limit, CancellationToken ct)
    {
        if (!settings.Enabled) return null;

        var counter = await db.LockThrottleAsync(limit.Key, ct);
        return RefusalIn(new CountUse(limit, clock.GetUtcNow()).ApplyTo([counter]));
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

    /// <summary>When attempts under way fill the allowance, waits to see how they end: ten tabs with the right password all get in.</summary>
    internal async Task<Error?> BeginAsync(Limit[] limits, CancellationToken ct)
    {
        if (!settings.Enabled) return null;

        var started = clock.GetTimestamp();
        for (var pause = 50; ; pause = Math.Min(pause * 2, 800))
        {
            ct.ThrowIfCancellationRequested();

            // Not cancellable, or a place could be taken that nobody gives back.
            var verdict = await store.TakeAsync(new BeginGuess(limits, clock.GetUtcNow()), CancellationToken.None);
            if (verdict.Allows) return null;
            if (RefusalIn(verdict) is { } refusal) return refusal;
            if (clock.GetElapsedTime(started) > LongestQueueing) return TooMany(TimeSpan.FromSeconds(5));
            await Task.Delay(TimeSpan.FromMilliseconds(Random.Shared.Next(pause / 2, pause)), clock, ct);
        }
    }

    /// <summary>Gives back the place that <see cref="BeginAsync"/> took.</summary>
    internal Task SettleAsync(Limit[] limits, Func<string, Guess> outcomeFor) =>
        settings.Enabled ? store.TakeAsync(new SettleGuess(limits, outcomeFor, clock.GetUtcNow()), CancellationToken.None) : Task.CompletedTask;

    private static Error? RefusalIn(Verdict verdict) => verdict.Wait > TimeSpan.Zero ? TooMany(verdict.Wait) : null;

    private static Error TooMany(TimeSpan wait) =>
        Exceeded with { Message = $"Too many attempts. Try again in {Durations.Describe(wait)}.", RetryAfter = wait };
}
