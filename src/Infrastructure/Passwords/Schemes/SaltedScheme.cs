using System.Buffers.Text;
using System.Text;

namespace Auth.Infrastructure.Passwords;

/// <summary>The names are stored, so they never change.</summary>
internal enum SaltPlace
{
    /// <summary>Nothing in a file shows whether its salt column was used at all, so unless the operator says, both are tried.</summary>
    AfterOrUnused,
    After,
    Before,
    Unused,
}

/// <summary>Another scheme's hash of a password that was first joined to a salt of the application's own.</summary>
internal sealed class SaltedScheme(HashScheme inner) : HashScheme
{
    public override string Name { get; } = $"salted-{inner.Name}";

    public override bool TakesPepper => true;

    public static string Write(string scheme, SaltPlace place, string salt, string hash) => $"salted-{scheme}${place}${Base64Url.EncodeToString(Bytes(salt))}${hash}";

    public override bool Recognises(string hash) => hash.StartsWith(Name, StringComparison.Ordinal);

    public override HashFault? Examine(string hash) => Parse(hash) is { } parts ? inner.Examine(parts.Hash) : HashFault.Damaged;

    public override bool Verify(string password, string hash) => Matches(password, "", hash);

    /// <summary>The salt is no part of anyone's password, so a password that ends in it is not tried without it.</summary>
    internal override bool Matches(string password, string pepper, string stored) =>
        Parse(stored) is var (place, salt, hash)
        && (inner.Matches(place == SaltPlace.Before ? salt + password : password + salt, pepper, hash)
            || (place == SaltPlace.AfterOrUnused && !password.EndsWith(salt, StringComparison.Ordinal) && inner.Matches(password, pepper, hash)));

    internal override int? BcryptCostOf(string stored) => Parse(stored) is { } parts ? inner.BcryptCostOf(parts.Hash) : null;

    internal override bool ReadsWhole(string password, string stored) =>
        Parse(stored) is var (place, salt, hash) && inner.ReadsWhole(place == SaltPlace.Before ? salt + password : password, hash);

    private static (SaltPlace Place, string Salt, string Hash)? Parse(string text) =>
        text.Split('$', 4) is [_, var place, { Length: <= 2048 } salt, var hash] && Enum.TryParse<SaltPlace>(place, out var known) && FromBase64(salt) is { } bytes
            ? (known, Encoding.UTF8.GetString(bytes), hash)
            : null;
}
