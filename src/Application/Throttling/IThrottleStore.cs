using Auth.Domain.Throttling;

namespace Auth.Application.Throttling;

/// <summary>Keeps the counters that every instance shares.</summary>
public interface IThrottleStore
{
    /// <summary>
    /// Locks the counters, creating any that are missing, and stores what <paramref name="change"/> does to them.
    /// It has a transaction of its own, so never call it inside another.
    /// </summary>
    Task<T> ChangeAsync<T>(IReadOnlyList<string> keys, Func<IReadOnlyList<ThrottleCounter>, T> change, CancellationToken ct);

    internal Task<Verdict> TakeAsync(CounterStep step, CancellationToken ct) => ChangeAsync(step.Keys, step.ApplyTo, ct);
}
