using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;

namespace Auth.Infrastructure.Passwords;

/// <summary>Argon2d, Argon2i or Argon2id as <c>$argon2id$v=19$m=65536,t=3,p=4$SALT$KEY</c>. Django writes <c>argon2</c> before that.</summary>
internal sealed partial class Argon2Scheme : HashScheme
{
    private const long MaxKibibytes = 256 * 1024;
    private const long MaxKibibytesOverAllPasses = 2 * 1024 * 1024;
    private const long MaxLanes = 64;

    public override string Name => "argon2";

    public override bool TakesPepper => true;

    public override bool Recognises(string hash) => hash.StartsWith("$argon2", StringComparison.Ordinal) || hash.StartsWith("argon2$", StringComparison.Ordinal);

    public override HashFault? Examine(string hash) => FaultOf(
        Parse(hash) is { } parts ? parts.Kibibytes > MaxKibibytes || parts.Lanes > MaxLanes || parts.Passes > MaxKibibytesOverAllPasses / parts.Kibibytes : null);

    public override bool Verify(string password, string hash)
    {
        var (parts, generator) = (Parse(hash)!, new Argon2BytesGenerator());
        generator.Init(new Argon2Parameters.Builder(parts.Type).WithVersion(parts.Version).WithSalt(parts.Salt)
            .WithMemoryAsKB((int)parts.Kibibytes).WithIterations((int)parts.Passes).WithParallelism((int)parts.Lanes).Build());

        var made = new byte[parts.Key.Length];
        generator.GenerateBytes(Bytes(password), made);
        return CryptographicOperations.FixedTimeEquals(made, parts.Key);
    }

    private static Parts? Parse(string text)
    {
        if (Form().Match(text) is not { Success: true, Groups: var parts }) return null;

        // Libraries disagree on the order of the three costs.
        long Cost(char name) => parts["cost"].Captures.FirstOrDefault(cost => cost.Value[0] == name) is { } found
            ? long.Parse(found.ValueSpan[2..], CultureInfo.InvariantCulture)
            : 0;

        var (kibibytes, passes, lanes) = (Cost('m'), Cost('t'), Cost('p'));
        var type = parts["variant"].Value switch { "id" => Argon2Parameters.Argon2id, "i" => Argon2Parameters.Argon2i, _ => Argon2Parameters.Argon2d };
        var version = parts["version"].Value == "19" ? Argon2Parameters.Version13 : Argon2Parameters.Version10;
        return passes > 0 && lanes > 0 && kibibytes >= 8 * lanes && FromBase64(parts["salt"].Value) is { } salt && FromBase64(parts["key"].Value) is { } key
            ? new(type, version, kibibytes, passes, lanes, salt, key)
            : null;
    }

    [GeneratedRegex(@"\A(argon2)?\$argon2(?<variant>id|i|d)(\$v=(?<version>16|19))?\$(?<cost>[mtp]=[0-9]{1,10})(,(?<cost>[mtp]=[0-9]{1,10})){2}"
        + @"\$(?<salt>[A-Za-z0-9+/]{11,344})={0,2}\$(?<key>[A-Za-z0-9+/]{22,344})={0,2}\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Form();

    private sealed record Parts(int Type, int Version, long Kibibytes, long Passes, long Lanes, byte[] Salt, byte[] Key);
}
