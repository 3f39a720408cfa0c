using Auth.Domain.Tokens;

namespace Auth.Domain.ApiKeys;

/// <summary>Lets a back end act as an administrator.</summary>
public sealed class ApiKey
{
    /// <summary>Tells a key from a session token, which cannot hold a dot.</summary>
    public const string Prefix = RandomToken.KeyPrefix;

    public string Id { get; init; } = Guid.CreateVersion7().ToString();

    public required string Name { get; init; }

    public required string Hash { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>
    /// The id of the administrator who made the key, or the key that made it. Null for the command line.
    /// It is no foreign key, because a back end must go on working when its author leaves.
    /// </summary>
    public string? CreatedBy { get; init; }
}
