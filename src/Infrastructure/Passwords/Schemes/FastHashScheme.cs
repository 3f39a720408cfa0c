using System.Buffers.Text;
using System.Text;
using Auth.Domain.Tokens;

namespace Auth.Infrastructure.Passwords;

/// <summary>A scheme that is too quick to resist guessing. Its digests are never stored, only a bcrypt hash of each.</summary>
public abstract class FastHashScheme : HashScheme
{
    /// <summary>Parts a whole hash into its digest and whatever else is needed to make that again.</summary>
    public abstract (string Digest, string Salt) Split(string hash);

    /// <summary>The digest of a password, in ASCII and written as <see cref="Split"/> gives it.</summary>
    public abstract string Digest(string password, string salt);

    public sealed override bool Verify(string password, string hash) =>
        Split(hash) is var (digest, salt) && RandomToken.AreEqual(Digest(password, salt), digest);

    internal virtual string Digest(string password, string salt, string pepper) => Digest(password + pepper, salt);

    internal string Wrap(string hash, int cost)
    {
        var (digest, salt) = Split(hash);
        return $"{Bcrypt.Hash(digest, Bcrypt.NewSalt(cost))}:{Base64Url.EncodeToString(Bytes(salt))}";
    }

    internal override bool Matches(string password, string pepper, string stored) =>
        stored.Split(':') is [var wrapped, var salt] && FromBase64(salt) is { } bytes && Bcrypt.Verify(Digest(password, Encoding.UTF8.GetString(bytes), pepper), wrapped);

    internal sealed override int? BcryptCostOf(string stored) => Bcrypt.CostOf(stored.Split(':')[0]);
}
