namespace Auth.Domain.Throttling;

/// <summary>Counts failures, and attempts whose outcome is not known yet, so that parallel guesses cannot overrun a limit.</summary>
public sealed class ThrottleCounter
{
    // An attempt that is silent for this long died with its process.
    internal static readonly TimeSpan Abandoned = TimeSpan.FromMinutes(1);

    public required string Key { get; init; }

    public int Count { get; private set; }

    public int Pending { get; private set; }

    public DateTimeOffset? LastBegunAt { get; private set; }

    public DateTimeOffset? BlockedUntil { get; private set; }

    public DateTimeOffset ExpiresAt { get; private set; }

    internal static ThrottleCounter Stored(string key, int count, int pending, DateTimeOffset? blockedUntil) =>
        new() { Key = key, Count = count, Pending = pending, BlockedUntil = blockedUntil };

    public void Age(DateTimeOffset now)
    {
        if (ExpiresAt <= now) (Count, Pending, BlockedUntil) = (0, 0, null);
        if (now - LastBegunAt > Abandoned) Pending = 0;
    }

    public TimeSpan WaitAt(DateTimeOffset now) => BlockedUntil > now ? BlockedUntil.Value - now : TimeSpan.Zero;

    /// <summary>Whether the attempts under way would use up the allowance if they all failed.</summary>
    public bool IsFull(ThrottleRule rule) => Pending > 0 && Count + Pending >= rule.Allowance;

    public void Begin(ThrottleRule rule, DateTimeOffset now)
    {
        if (ExpiresAt <= now) ExpiresAt = now + rule.Window;
        Pending++;
        LastBegunAt = now;
    }

    public void Release() => Pending = Math.Max(0, Pending - 1);

    public void Add(ThrottleRule rule, DateTimeOffset now)
    {
        if (rule.Escalates || ExpiresAt <= now) ExpiresAt = now + rule.Window;
        if (++Count >= rule.Allowance) BlockedUntil = rule.Escalates ? now + rule.DelayAfter(Count) : ExpiresAt;
    }

    public void Clear() => (Count, BlockedUntil) = (0, null);
}
