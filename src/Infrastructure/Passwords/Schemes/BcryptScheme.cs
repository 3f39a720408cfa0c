using System.Security.Cryptography;
using System.Text;

namespace Auth.Infrastructure.Passwords;

/// <summary>Bcrypt of the password itself.</summary>
internal class BcryptScheme : HashScheme
{
    private const int MaxCost = 16;

    public override string Name => ForeignHash.BcryptScheme;

    public override bool TakesPepper => true;

    /// <summary>What a framework writes before the hash.</summary>
    protected virtual string Prefix => "";

    public override bool Recognises(string hash) => hash.StartsWith(Prefix, StringComparison.Ordinal) && hash.AsSpan(Prefix.Length).StartsWith("$2");

    public override HashFault? Examine(string hash) => FaultOf(Bcrypt.StatedCostOf(Bare(hash)) is >= 4 and var cost ? cost > MaxCost : null);

    public override bool Verify(string password, string hash) => Bcrypt.Verify(password, Bare(hash));

    internal override bool Matches(string password, string pepper, string stored) => Verify(password + pepper, stored);

    internal override int? BcryptCostOf(string stored) => Bcrypt.CostOf(Bare(stored));

    internal override bool ReadsWhole(string password, string stored) => Encoding.UTF8.GetByteCount(password) <= Bcrypt.MaxBytes;

    private string Bare(string hash) => Recognises(hash) ? hash[Prefix.Length..] : "";
}

internal sealed class DjangoBcrypt : BcryptScheme
{
    public override string Name => "django-bcrypt";

    protected override string Prefix => "bcrypt$";
}

/// <summary>Bcrypt of the password's SHA-256 in hex.</summary>
internal sealed class DjangoBcryptSha256 : BcryptScheme
{
    public override string Name => "django-bcrypt-sha256";

    public override bool TakesPepper => false;

    protected override string Prefix => "bcrypt_sha256$";

    public override bool Verify(string password, string hash) => base.Verify(Convert.ToHexStringLower(SHA256.HashData(Bytes(password))), hash);

    internal override bool ReadsWhole(string password, string stored) => true;
}
