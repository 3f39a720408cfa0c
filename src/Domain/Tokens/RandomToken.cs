using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Auth.Domain.Tokens;

/// <summary>Makes, hashes and compares secrets that cannot be guessed.</summary>
public static class RandomToken
{
    /// <summary>Begins a bearer token that is a key, and no session's.</summary>
    internal const string KeyPrefix = "key.";

    /// <summary>256 random bits, safe in a URL, a cookie and a header.</summary>
    public static string Create() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    /// <summary>What is stored in a token's place. A fast hash is enough for a secret that cannot be guessed.</summary>
    public static string Hash(string token)
    {
        Span<byte> buffer = stackalloc byte[64], digest = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Encoding.UTF8.TryGetBytes(token, buffer, out var length) ? buffer[..length] : Encoding.UTF8.GetBytes(token), digest);
        return Base64Url.EncodeToString(digest);
    }

    public static bool AreEqual(string left, string right) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(left), Encoding.UTF8.GetBytes(right));
}
