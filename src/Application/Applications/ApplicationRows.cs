namespace Auth.Application.Applications;

/// <summary>Outlives the session of its key, so that one which has ended is not adopted again.</summary>
internal sealed class SeenSession
{
    public required string Key { get; init; }
    public required string UserId { get; init; }
    public required DateTimeOffset At { get; init; }

    /// <summary>See <see cref="ApplicationUser.Account"/>. It is stored as a hash.</summary>
    public string? Account { get; init; }
}

/// <summary>Ends the unseen sessions of someone who has no row: a user who was deleted or has never come, or everyone.</summary>
internal sealed class CutOff
{
    public const string Everyone = "*";

    /// <summary>The hash of a user's id, or <see cref="Everyone"/>.</summary>
    public required string Subject { get; init; }

    public DateTimeOffset At { get; set; }
}
