namespace Auth.Domain.Throttling;

/// <summary>How much a counter allows, and the wait beyond that.</summary>
/// <param name="Allowance">How many may be counted before the first wait.</param>
/// <param name="Window">How long a count is kept: from its first entry, or from its last if the rule escalates.</param>
/// <param name="Escalates">Whether waits start short and double, and a success clears the count. Otherwise the wait is the rest of the window.</param>
public sealed record ThrottleRule(int Allowance, TimeSpan Window, bool Escalates = false)
{
    private static readonly TimeSpan FirstDelay = TimeSpan.FromSeconds(30);
    private const int MaxDoublings = 7;

    /// <summary>The waits from the one at the allowance onwards. The last repeats.</summary>
    internal IEnumerable<TimeSpan> Delays => Enumerable.Range(0, MaxDoublings + 1).Select(excess => DelayAfter(Allowance + excess));

    public TimeSpan DelayAfter(int count) => FirstDelay * (1 << Math.Min(count - Allowance, MaxDoublings));
}
