using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Auth.Infrastructure.Passwords;

/// <summary>WordPress trims a password, and hashes it with the backslashes that PHP once added to every form field.</summary>
internal static partial class WordPressPassword
{
    private static readonly char[] Blanks = [' ', '\t', '\n', '\r', '\0', '\v'];

    /// <summary>With the password as typed too, which is what its command line and other users of phpass hash.</summary>
    public static IEnumerable<string> FormsOf(string typed) => new[] { Slashed().Replace(typed.Trim(Blanks), @"\$0"), typed }.Distinct();

    public static bool IsReadWhole(string typed) => typed.Trim(Blanks) == typed;

    [GeneratedRegex("""['"\\]""")]
    private static partial Regex Slashed();
}

/// <summary>From WordPress 6.8: bcrypt of the password's HMAC-SHA384.</summary>
internal sealed class WordPressBcrypt : BcryptScheme
{
    public override string Name => "wordpress";

    public override bool TakesPepper => false;

    protected override string Prefix => "$wp";

    public override bool Verify(string password, string hash) =>
        WordPressPassword.FormsOf(password).Any(form => base.Verify(Convert.ToBase64String(HMACSHA384.HashData("wp-sha384"u8, Bytes(form))), hash));

    internal override bool ReadsWhole(string password, string stored) => WordPressPassword.IsReadWhole(password);
}

internal abstract class FastWordPressScheme : FastHashScheme
{
    internal override bool Matches(string password, string pepper, string stored) => WordPressPassword.FormsOf(password).Any(form => base.Matches(form, pepper, stored));

    internal override bool ReadsWhole(string password, string stored) => WordPressPassword.IsReadWhole(password);

    private protected static byte[] Md5(byte[] input) => CryptographicOperations.HashData(HashAlgorithmName.MD5, input);
}

/// <summary>The bare MD5 of an account that has not signed in since WordPress 2.5, or whose password was set in the database.</summary>
internal sealed class WordPressMd5 : FastWordPressScheme
{
    public const string Prefix = "wordpress-md5$";

    public override string Name => "wordpress-md5";

    public override bool Recognises(string hash) => hash.StartsWith(Prefix, StringComparison.Ordinal);

    public override HashFault? Examine(string hash) => hash.Length == Prefix.Length + 32 && hash.Skip(Prefix.Length).All(char.IsAsciiHexDigit) ? null : HashFault.Damaged;

    public override (string Digest, string Salt) Split(string hash) => (hash[Prefix.Length..].ToLowerInvariant(), "");

    public override string Digest(string password, string salt) => Convert.ToHexStringLower(Md5(Bytes(password)));
}

/// <summary>Iterated MD5: <c>$P$</c>, one digit for the logarithm of the rounds, eight of salt and 22 of digest.</summary>
internal sealed class Phpass : FastWordPressScheme
{
    private const string Digits = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const int MaxLogRounds = 18;
    private const int MaxPasswordBytes = 4096;

    public override string Name => "phpass";

    public override bool Recognises(string hash) => hash is ['$', 'P' or 'H', '$', ..];

    public override HashFault? Examine(string hash) =>
        FaultOf(hash.Length == 34 && hash.Skip(3).All(Digits.Contains) && Digits.IndexOf(hash[3]) is >= 7 and var log ? log > MaxLogRounds : null);

    public override (string Digest, string Salt) Split(string hash) => (hash[12..], hash[3..12]);

    public override string Digest(string password, string salt)
    {
        var (secret, log) = (Bytes(password), salt.Length == 9 ? Digits.IndexOf(salt[0]) : -1);
        if (log is < 0 or > MaxLogRounds || secret.Length > MaxPasswordBytes) return "";

        var digest = Md5([.. Bytes(salt[1..]), .. secret]);
        for (var round = 0; round < 1 << log; round++) digest = Md5([.. digest, .. secret]);

        // Its own Base64 takes the lowest six bits first.
        var text = new StringBuilder();
        foreach (var group in digest.Chunk(3))
        {
            var bits = group.Index().Sum(part => part.Item << (8 * part.Index));
            for (var i = 0; i <= group.Length; i++) text.Append(Digits[(bits >> (6 * i)) & 63]);
        }

        return text.ToString();
    }
}
