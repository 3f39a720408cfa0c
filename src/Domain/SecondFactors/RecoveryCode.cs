using System.Security.Cryptography;
using Auth.Domain.Tokens;

namespace Auth.Domain.SecondFactors;

/// <summary>A code that stands in once for a lost second factor.</summary>
public sealed class RecoveryCode
{
    public required string Hash { get; init; }

    public required string UserId { get; init; }

    /// <summary>120 random bits, enough to be stored under a fast hash, without the letters that look like digits.</summary>
    public static string Create() => string.Join('-',
        Enumerable.Range(0, 4).Select(_ => RandomNumberGenerator.GetString("0123456789abcdefghjkmnpqrstvwxyz", 6)));

    public static string HashOf(string typed) => RandomToken.Hash(string.Concat(typed.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant());
}
