namespace Auth.Domain.Sessions;

/// <summary>The terms of a session whose cookie an application writes. The application says how long it lasts, and we say when it is ended.</summary>
/// <param name="MaxAge">How long the application's cookie outlives its last use.</param>
internal sealed record Delegation(SessionHandle Handle, TimeSpan MaxAge)
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromDays(1);

    /// <summary>The row is renewed less often than the cookie, so it must last that much longer.</summary>
    public TimeSpan Span => MaxAge + (MaxAge / 2 < LongestPause ? MaxAge / 2 : LongestPause);

    /// <summary>A row's times tell its span, so a check need not know the application's settings.</summary>
    public static SessionLifetime LifetimeOf(DateTimeOffset renewedAt, DateTimeOffset expiresAt)
    {
        var span = expiresAt - renewedAt;
        return new SessionLifetime(span, span / 3 < LongestPause ? span / 3 : LongestPause, Absolute: span);
    }
}
