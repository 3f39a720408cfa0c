namespace Auth.Application.Access;

/// <summary>Answers who a bearer key speaks for.</summary>
internal interface IKeyCheck
{
    /// <summary>Null unless the key works now.</summary>
    Task<KeyHolder?> FindAsync(string key, CancellationToken ct);
}

/// <param name="MadeBy">The id of the user who is responsible for the key.</param>
/// <param name="Scope">Null for an administrator's key.</param>
internal sealed record KeyHolder(string Id, string? MadeBy, string? Scope, DateTimeOffset? ExpiresAt)
{
    /// <summary>The scope of a key with which an application speaks for its own users.</summary>
    public const string ApplicationScope = "application";

    /// <summary>The scope of a key that may read what an administrator may, and change nothing.</summary>
    public const string ReadScope = "read";
}
