using System.Globalization;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Auth.Domain.Text;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace Auth.Infrastructure.Passwords;

/// <summary>Scrypt, in whichever layout a subclass reads.</summary>
internal abstract class ScryptScheme : HashScheme
{
    // In blocks of 128 bytes: 256 MiB at once, and 1 GiB in all.
    private const long MaxBlocks = 1 << 21;
    private const long MaxBlocksOverAllPasses = 1 << 23;

    public override HashFault? Examine(string hash) => FaultOf(
        Parse(hash) is { N: > 1, R: > 0, P: > 0 } parts && BitOperations.IsPow2(parts.N) && (parts.R > 1 || parts.N < 1 << 16)
            ? parts.N * parts.R > MaxBlocks || parts.N * parts.R * parts.P > MaxBlocksOverAllPasses
            : null);

    public override bool Verify(string password, string hash) =>
        Parse(hash) is { } parts && CryptographicOperations.FixedTimeEquals(Derive(password, parts), parts.Key);

    protected static byte[] Scrypt(string password, Parts parts, int length) => SCrypt.Generate(Bytes(password), parts.Salt, (int)parts.N, parts.R, parts.P, length);

    protected static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    protected abstract Parts? Parse(string hash);

    protected virtual byte[] Derive(string password, Parts parts) => Scrypt(password, parts, parts.Key.Length);

    protected sealed record Parts(long N, int R, int P, byte[] Salt, byte[] Key);
}

/// <summary>Better Auth's <c>SALT:KEY</c> in hex. Its cost is fixed, and its salt is the hex text itself.</summary>
internal sealed class BetterAuthScrypt : ScryptScheme
{
    private const int SaltLength = 32;

    public override string Name => "scrypt";

    public override bool Recognises(string hash) => hash.IndexOf(':') == SaltLength && hash.Take(SaltLength).All(char.IsAsciiHexDigit);

    protected override Parts? Parse(string hash) => Recognises(hash) && hash[(SaltLength + 1)..] is { Length: 128 } key && key.All(char.IsAsciiHexDigit)
        ? new(16384, 16, 1, Bytes(hash[..SaltLength]), Convert.FromHexString(key))
        : null;

    protected override byte[] Derive(string password, Parts parts) => base.Derive(UnicodeText.Normalize(password, NormalizationForm.FormKC), parts);
}

/// <summary><c>scrypt$N$SALT$R$P$KEY</c>, whose salt is used as text.</summary>
internal sealed partial class DjangoScrypt : ScryptScheme
{
    public override string Name => "django-scrypt";

    public override bool Recognises(string hash) => hash.StartsWith("scrypt$", StringComparison.Ordinal);

    protected override Parts? Parse(string hash) => Form().Match(hash) is { Success: true, Groups: var parts } && FromBase64(parts[5].Value) is { Length: 64 } key
        ? new(Number(parts[1]), Number(parts[3]), Number(parts[4]), Bytes(parts[2].Value), key)
        : null;

    [GeneratedRegex(@"\Ascrypt\$([0-9]{1,9})\$([!-#%-~]{1,256})\$([0-9]{1,3})\$([0-9]{1,3})\$([^$]{1,344})\z")]
    private static partial Regex Form();
}

/// <summary>
/// Firebase's hash is its signer key under AES-CTR, keyed by scrypt. What is kept is the key stream, the one XOR the other,
/// so that the signer key need not be.
/// </summary>
internal sealed partial class FirebaseScrypt : ScryptScheme
{
    public override string Name => "firebase";

    public static string Write(string memoryCost, string rounds, byte[] saltAndSeparator, byte[] hash, byte[] signerKey)
    {
        byte[] stream = hash.Length == signerKey.Length ? [.. hash.Zip(signerKey, (a, b) => (byte)(a ^ b))] : [];
        return $"$firebase${memoryCost}${rounds}${Convert.ToBase64String(saltAndSeparator)}${Convert.ToBase64String(stream)}";
    }

    public override bool Recognises(string hash) => hash.StartsWith("$firebase$", StringComparison.Ordinal);

    protected override Parts? Parse(string hash) =>
        Form().Match(hash) is { Success: true, Groups: var parts } && FromBase64(parts[3].Value) is { } salt && FromBase64(parts[4].Value) is { Length: >= 16 } stream
            ? new(1L << Number(parts[1]), Number(parts[2]), 1, salt, stream)
            : null;

    protected override byte[] Derive(string password, Parts parts)
    {
        var cipher = CipherUtilities.GetCipher("AES/CTR/NoPadding");
        cipher.Init(forEncryption: true, new ParametersWithIV(new KeyParameter(Scrypt(password, parts, 32)), new byte[16]));
        return cipher.DoFinal(new byte[parts.Key.Length]);
    }

    [GeneratedRegex(@"\A\$firebase\$([1-3]?[0-9])\$([0-9]{1,3})\$([^$]{1,344})\$([^$]{1,344})\z")]
    private static partial Regex Form();
}
