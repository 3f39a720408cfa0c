using Auth.Domain.Tokens;

namespace Auth.Domain.Sessions;

/// <summary>
/// The middle of a chain of hashes: token, handle, key. A client holds the token, a JWT holds the handle, and the database
/// holds the key. So a leaked claim is no bearer token, and a leaked table with the secret still cannot forge a JWT.
/// </summary>
public readonly record struct SessionHandle(string Value)
{
    /// <summary>No hash has a colon, so a session's key says for certain whether an application holds it.</summary>
    internal const string DelegatedPrefix = "app:";

    public string Key => RandomToken.Hash(Value);

    /// <summary>The key of a session that an application started or adopted under this handle.</summary>
    internal string DelegatedKey => DelegatedPrefix + Key;

    public static SessionHandle Of(string token) => new(RandomToken.Hash(token));
}
