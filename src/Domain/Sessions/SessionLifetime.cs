namespace Auth.Domain.Sessions;

/// <summary>When a session is renewed, and when it ends.</summary>
public readonly record struct SessionLifetime(TimeSpan Idle, TimeSpan RenewEvery, TimeSpan Absolute)
{
    public DateTimeOffset ExpiryAt(DateTimeOffset now, DateTimeOffset endsAt) => now + Idle < endsAt ? now + Idle : endsAt;

    /// <summary>A short session renews at half its life, or it would expire in use.</summary>
    public bool IsRenewalDue(DateTimeOffset renewedAt, DateTimeOffset now) => now - renewedAt >= RenewEvery || now - renewedAt >= Idle / 2;
}
