using System.Security.Cryptography;

namespace Auth.Infrastructure.Passwords;

/// <summary>What a value from another system's password column turned out to be.</summary>
internal readonly record struct ForeignHash(HashScheme? Kind, string Text, HashFault? Fault)
{
    public const string BcryptScheme = "bcrypt";
    public const string Sha256Scheme = "sha256";

    public static readonly HashScheme[] BuiltIn =
    [
        new BcryptScheme(), new Argon2Scheme(), new SaltedScheme(new BcryptScheme()), new SaltedScheme(new Argon2Scheme()),
        new DjangoPbkdf2(), new DjangoBcrypt(), new DjangoBcryptSha256(), new DjangoScrypt(),
        new PhcPbkdf2(), new FirebaseScrypt(), new Phpass(), new WordPressBcrypt(), new WordPressMd5(),
        .. from algorithm in DigestScheme.Algorithms
           from isSaltFirst in new[] { false, true }
           select new DigestScheme(new HashAlgorithmName(algorithm.ToUpperInvariant()), isSaltFirst),
        new BetterAuthScrypt(), new IdentityPbkdf2(),
    ];

    public string? Scheme => Kind?.Name;

    /// <param name="schemes">The built-in ones, unless given.</param>
    public static ForeignHash Classify(string? value, HashScheme[]? schemes = null)
    {
        if (string.IsNullOrWhiteSpace(value)) return new(null, "", HashFault.Missing);

        var text = value.Trim();
        return Array.Find(schemes ?? BuiltIn, scheme => scheme.Recognises(text)) is { } kind ? new(kind, text, kind.Examine(text)) : new(null, "", HashFault.Unknown);
    }

    /// <summary>Keeps the hash out of any message.</summary>
    public override string ToString() => $"{Scheme} {Fault}";
}
