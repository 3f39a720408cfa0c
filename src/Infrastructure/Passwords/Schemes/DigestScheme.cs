using System.Security.Cryptography;

namespace Auth.Infrastructure.Passwords;

/// <summary>One round of MD5, SHA-1 or SHA-256, in hex. Django writes those whose salt comes first as <c>md5$SALT$HEX</c>.</summary>
internal sealed class DigestScheme(HashAlgorithmName algorithm, bool isSaltFirst) : FastHashScheme
{
    public static readonly string[] Algorithms = ["md5", "sha1", "sha256"];

    private readonly string _algorithm = algorithm.Name!.ToLowerInvariant();
    private readonly int _length = algorithm == HashAlgorithmName.MD5 ? 32 : algorithm == HashAlgorithmName.SHA1 ? 40 : 64;

    public override string Name => isSaltFirst ? $"salted-{_algorithm}" : _algorithm;

    public override bool TakesPepper => true;

    public static bool IsBareSha256(string hash) => hash.Length == 64 && hash.All(char.IsAsciiHexDigit);

    public static string Write(string algorithm, bool isSaltFirst, string salt, string hex) => $"{algorithm}{(isSaltFirst ? "" : "-then-salt")}${salt}${hex}";

    /// <summary>A shorter bare digest could be of too many kinds, so the source's settings must name it.</summary>
    public override bool Recognises(string hash) => hash.StartsWith(Prefix, StringComparison.Ordinal) || (Name == ForeignHash.Sha256Scheme && IsBareSha256(hash));

    public override HashFault? Examine(string hash) =>
        Split(hash) is var (hex, salt) && hex.Length == _length && hex.All(char.IsAsciiHexDigit) && salt.Length <= 1024 ? null : HashFault.Damaged;

    public override (string Digest, string Salt) Split(string hash) =>
        hash.LastIndexOf('$') is var end && end >= Prefix.Length ? (hash[(end + 1)..].ToLowerInvariant(), hash[Prefix.Length..end]) : (hash.ToLowerInvariant(), "");

    public override string Digest(string password, string salt) => Digest(password, salt, pepper: "");

    internal override string Digest(string password, string salt, string pepper) =>
        Convert.ToHexStringLower(CryptographicOperations.HashData(algorithm, Bytes((isSaltFirst ? salt + password : password + salt) + pepper)));

    private string Prefix => field ??= Write(_algorithm, isSaltFirst, "", "")[..^1];
}
