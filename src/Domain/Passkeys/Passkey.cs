namespace Auth.Domain.Passkeys;

/// <summary>A WebAuthn credential of a user.</summary>
public sealed class Passkey
{
    /// <summary>The WebAuthn credential id, in base64url.</summary>
    public required string Id { get; init; }

    public required string UserId { get; init; }

    public required string Name { get; set; }

    public required byte[] PublicKey { get; init; }

    public long SignCount { get; set; }

    public string[] Transports { get; init; } = [];

    /// <summary>A security key: it is asked for after every other way of signing in.</summary>
    public required bool IsSecondFactor { get; init; }

    /// <summary>It was made in another system, under a user handle that is not ours.</summary>
    internal bool IsImported { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset? LastUsedAt { get; set; }
}
