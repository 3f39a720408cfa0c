namespace Auth.Domain.Sessions;

/// <summary>A signed-in device. Every session is a row, whatever its cookie holds.</summary>
public sealed class Session
{
    /// <summary>The method of a session that began in another system.</summary>
    public const string ImportedMethod = "imported";

    /// <summary>Names the session in lists. It grants nothing.</summary>
    public string Id { get; init; } = Guid.CreateVersion7().ToString();

    /// <summary>See <see cref="SessionHandle.Key"/>.</summary>
    public required string Key { get; init; }

    public required string UserId { get; init; }

    public required string Method { get; init; }

    public required bool Remember { get; init; }

    /// <summary>Whether this session showed a second factor. What its user has enrolled elsewhere does not count.</summary>
    public bool HasSecondFactor { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    public required DateTimeOffset RenewedAt { get; init; }

    public required DateTimeOffset ExpiresAt { get; init; }

    /// <summary>The absolute limit. An imported session has none until its first use starts the clocks, nor has one whose cookie an application writes.</summary>
    public DateTimeOffset? EndsAt { get; init; }

    public string? Address { get; init; }

    public string? UserAgent { get; init; }

    /// <summary>A JSON object from the application's hooks.</summary>
    public string? Claims { get; init; }
}
