using Auth.Domain.Throttling;

namespace Auth.Application.Throttling;

/// <summary>What the counters said when a step came to them.</summary>
/// <param name="IsFull">The guesses under way would use up an allowance if they all failed.</param>
internal readonly record struct Verdict(TimeSpan Wait, bool IsFull = false)
{
    public bool Allows => Wait == TimeSpan.Zero && !IsFull;
}

/// <summary>One atomic change to counters. It is data, so that a store can have its database carry it out in one round trip.</summary>
internal abstract record CounterStep(Limit[] Limits, DateTimeOffset Now)
{
    public string[] Keys => Array.ConvertAll(Limits, limit => limit.Key);

    /// <param name="counters">In the order of the limits, aged, and not yet changed by this step.</param>
    public abstract Verdict Judge(IReadOnlyList<ThrottleCounter> counters);

    public Verdict ApplyTo(IReadOnlyList<ThrottleCounter> counters)
    {
        foreach (var counter in counters) counter.Age(Now);
        var verdict = Judge(counters);
        if (!verdict.Allows) return verdict;

        foreach (var (counter, limit) in counters.Zip(Limits)) Change(counter, limit.Rule);
        return verdict;
    }

    protected abstract void Change(ThrottleCounter counter, ThrottleRule rule);
}

/// <summary>Counts one use, unless the counter is blocked.</summary>
internal sealed record CountUse(Limit Limit, DateTimeOffset Now) : CounterStep([Limit], Now)
{
    public override Verdict Judge(IReadOnlyList<ThrottleCounter> counters) => new(counters[0].WaitAt(Now));

    protected override void Change(ThrottleCounter counter, ThrottleRule rule) => counter.Add(rule, Now);
}

/// <summary>Takes a place for a guess in every counter, or in none.</summary>
internal sealed record BeginGuess(Limit[] Limits, DateTimeOffset Now) : CounterStep(Limits, Now)
{
    public override Verdict Judge(IReadOnlyList<ThrottleCounter> counters) =>
        new(counters.Max(counter => counter.WaitAt(Now)), counters.Zip(Limits).Any(pair => pair.First.IsFull(pair.Second.Rule)));

    protected override void Change(ThrottleCounter counter, ThrottleRule rule) => counter.Begin(rule, Now);
}

/// <summary>Gives the places back, and counts the guess as it ended for each key.</summary>
internal sealed record SettleGuess(Limit[] Limits, Func<string, Guess> OutcomeFor, DateTimeOffset Now) : CounterStep(Limits, Now)
{
    public override Verdict Judge(IReadOnlyList<ThrottleCounter> counters) => new(TimeSpan.Zero);

    protected override void Change(ThrottleCounter counter, ThrottleRule rule)
    {
        counter.Release();
        if (OutcomeFor(counter.Key) == Guess.Right && rule.Escalates) counter.Clear();
        if (OutcomeFor(counter.Key) == Guess.Wrong) counter.Add(rule, Now);
    }
}

internal enum Guess
{
    Undecided,
    Right,
    Wrong,
}
