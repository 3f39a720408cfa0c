namespace Auth.Testing;

/// <summary>Shows a time that only a test moves. Timers stay real, so background work goes on.</summary>
public sealed class TestClock : TimeProvider
{
    // Rounded up, or what a real process has just queued would lie in a future that never comes.
    private long _ticks = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() + 1).UtcTicks;

    /// <inheritdoc/>
    public override DateTimeOffset GetUtcNow() => new(Interlocked.Read(ref _ticks), TimeSpan.Zero);

    /// <summary>Moves the time on, which makes sessions, links and codes expire.</summary>
    public void Advance(TimeSpan time) => Interlocked.Add(ref _ticks, time.Ticks);
}
