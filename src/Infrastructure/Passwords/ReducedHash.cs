namespace Auth.Infrastructure.Passwords;

/// <summary>The stored form, <c>hmac:PEPPER-ID:BCRYPT</c>, of a hash whose password was first reduced by an HMAC.</summary>
internal sealed record ReducedHash(string PepperId, string Bcrypt)
{
    public const string Prefix = $"{Scheme}:";
    private const string Scheme = "hmac";

    public static string PrefixFor(string pepperId) => $"{Prefix}{pepperId}:";

    public static ReducedHash? Parse(string? stored) => stored?.Split(':') is [Scheme, var pepperId, var bcrypt] ? new(pepperId, bcrypt) : null;

    public override string ToString() => PrefixFor(PepperId) + Bcrypt;
}
