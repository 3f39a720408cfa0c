using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace Auth.Infrastructure.Passwords;

/// <summary>PBKDF2, in whichever layout a subclass reads.</summary>
internal abstract class Pbkdf2Scheme : HashScheme
{
    private const long MaxRounds = 5_000_000;

    // PBKDF2 runs all its rounds again for each digest's worth of key.
    public override HashFault? Examine(string hash) =>
        FaultOf(Parse(hash) is { Rounds: > 0 } parts ? parts.Rounds * ((parts.Key.Length + parts.DigestBytes - 1) / parts.DigestBytes) > MaxRounds : null);

    public override bool Verify(string password, string hash) => Parse(hash) is { } parts && CryptographicOperations.FixedTimeEquals(
        Rfc2898DeriveBytes.Pbkdf2(Bytes(password), parts.Salt, (int)parts.Rounds, new HashAlgorithmName(parts.Algorithm.ToUpperInvariant()), parts.Key.Length), parts.Key);

    protected abstract Parts? Parse(string hash);

    protected sealed record Parts(string Algorithm, long Rounds, byte[] Salt, byte[] Key)
    {
        public int DigestBytes => Algorithm switch { "sha1" => 20, "sha256" => 32, _ => 64 };
    }
}

/// <summary><c>$pbkdf2-sha256$i=ROUNDS$SALT$KEY</c>, in which form Keycloak's hashes are kept.</summary>
internal sealed partial class PhcPbkdf2 : Pbkdf2Scheme
{
    public override string Name => "pbkdf2";

    public override bool Recognises(string hash) => hash.StartsWith("$pbkdf2-", StringComparison.Ordinal);

    protected override Parts? Parse(string hash) =>
        Form().Match(hash) is { Success: true, Groups: var parts } && FromBase64(parts[3].Value) is { } salt && FromBase64(parts[4].Value) is { Length: >= 20 } key
            ? new(parts[1].Value, long.Parse(parts[2].ValueSpan, CultureInfo.InvariantCulture), salt, key)
            : null;

    [GeneratedRegex(@"\A\$pbkdf2-(sha1|sha256|sha512)\$i=([0-9]{1,10})(?:,l=[0-9]+)?\$([^$]{1,344})\$([^$]{1,344})\z")]
    private static partial Regex Form();
}

/// <summary><c>pbkdf2_sha256$ROUNDS$SALT$KEY</c>, whose salt is used as text.</summary>
internal sealed partial class DjangoPbkdf2 : Pbkdf2Scheme
{
    public override string Name => "django-pbkdf2";

    public override bool Recognises(string hash) => hash.StartsWith("pbkdf2_", StringComparison.Ordinal);

    protected override Parts? Parse(string hash) =>
        Form().Match(hash) is { Success: true, Groups: var parts } && FromBase64(parts[4].Value) is { } key
        && new Parts(parts[1].Value, long.Parse(parts[2].ValueSpan, CultureInfo.InvariantCulture), Bytes(parts[3].Value), key) is var read && key.Length == read.DigestBytes
            ? read
            : null;

    [GeneratedRegex(@"\Apbkdf2_(sha1|sha256|sha512)\$([0-9]{1,10})\$([!-#%-~]{1,256})\$([^$]{1,344})\z")]
    private static partial Regex Form();
}

/// <summary>ASP.NET Core Identity's layouts V2 and V3.</summary>
internal sealed class IdentityPbkdf2 : Pbkdf2Scheme
{
    private const int V3HeaderBytes = 13;
    private const int MinSaltBytes = 16;

    public override string Name => "identity";

    public override bool Recognises(string hash) => hash.StartsWith("AQAAAA", StringComparison.Ordinal) || Parse(hash) is not null;

    protected override Parts? Parse(string hash)
    {
        var buffer = new byte[256];
        if (!Convert.TryFromBase64String(hash, buffer, out var length)) return null;

        var bytes = buffer[..length];
        if (bytes is [0, ..] && length == 49) return new("sha1", 1000, bytes[1..17], bytes[17..]);
        if (bytes is not [1, ..] || length < V3HeaderBytes) return null;

        uint Number(int at) => BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(at));
        var (function, rounds, saltBytes) = (Number(1), Number(5), Number(9));

        // Identity always writes 32 bytes of key. A shorter one was cut, and its remainder would still match.
        if (function > 2 || rounds == 0 || saltBytes < MinSaltBytes || length - V3HeaderBytes - saltBytes < 32) return null;

        var keyAt = V3HeaderBytes + (int)saltBytes;
        return new(function switch { 0 => "sha1", 1 => "sha256", _ => "sha512" }, rounds, bytes[V3HeaderBytes..keyAt], bytes[keyAt..]);
    }
}
