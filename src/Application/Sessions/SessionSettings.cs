using Auth.Application.Settings;
using Auth.Domain.Sessions;

namespace Auth.Application.Sessions;

/// <summary>What the session cookie holds: a random token, or Auth.js's JWT.</summary>
public enum SessionStrategy
{
    Database,
    Jwt,
}

/// <summary>The section <c>Auth__Session</c>.</summary>
public sealed class SessionSettings : ISettings
{
    // Browsers keep no cookie for longer.
    private static readonly TimeSpan Longest = TimeSpan.FromDays(400);

    public SessionStrategy Strategy { get; init; } = SessionStrategy.Database;

    public TimeSpan MaxAge { get; init; } = TimeSpan.FromDays(30);

    /// <summary>Takes the place of <see cref="MaxAge"/> without "remember me".</summary>
    public TimeSpan ShortMaxAge { get; init; } = TimeSpan.FromHours(12);

    public TimeSpan UpdateAge { get; init; } = TimeSpan.FromDays(1);

    public TimeSpan AbsoluteMaxAge { get; init; } = TimeSpan.FromDays(90);

    /// <summary>How long after a sign-in a sensitive change needs no password.</summary>
    public TimeSpan RecentAge { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>How long after a user's import the JWT cookies of the old system are taken over.</summary>
    public TimeSpan ImportWindow { get; init; } = TimeSpan.FromDays(30);

    public SessionLifetime Lifetime(bool remember) => new(remember || MaxAge < ShortMaxAge ? MaxAge : ShortMaxAge, UpdateAge, AbsoluteMaxAge);

    public IEnumerable<string> Problems() =>
    [
        .. Durations.Check(nameof(MaxAge), MaxAge, Longest),
        .. Durations.Check(nameof(ShortMaxAge), ShortMaxAge, Longest),
        .. Durations.Check(nameof(UpdateAge), UpdateAge, Longest),
        .. Durations.Check(nameof(AbsoluteMaxAge), AbsoluteMaxAge, Longest),
        .. Durations.Check(nameof(RecentAge), RecentAge, TimeSpan.FromDays(1)),
        .. Durations.Check(nameof(ImportWindow), ImportWindow, Longest),
    ];
}
