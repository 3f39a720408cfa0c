using Auth.Domain.Tokens;

namespace Auth.Domain.ApiKeys;

/// <summary>Lets a back end act as an administrator, or within a scope.</summary>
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

    /// <summary>Null for an administrator's key.</summary>
    public string? Scope { get; init; }

    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>Noted at most once a minute.</summary>
    public DateTimeOffset? LastUsedAt { get; init; }

    internal static string NewSecret(string? scope, bool expires) =>
        $"{Prefix}{(scope is not null ? $"{scope}." : expires ? "temporary." : "")}{RandomToken.Create()}";

    /// <summary>A key with a scope or an expiry is hashed apart, so that an older release, which knows neither, cannot find it.</summary>
    internal static string HashOf(string secret) => RandomToken.Hash(secret.AsSpan().Count('.') > 1 ? $"scoped {secret}" : secret);
}
