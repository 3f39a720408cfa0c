using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Auth.Application.Passwords;
using Auth.Domain.Text;

namespace Auth.Infrastructure.Passwords;

/// <param name="BcryptCost">The bcrypt work that a failed check has done, if any.</param>
/// <param name="ReadWholePassword">False if the scheme ignored part of what was typed, which then must not become the password.</param>
internal readonly record struct ImportedMatch(bool Matches, int? BcryptCost = null, bool ReadWholePassword = true);

/// <summary>Hashes that other systems made, stored as <c>import:SCHEME:DATA</c> until their owners next sign in.</summary>
public sealed class ImportedHashes(PasswordSettings settings)
{
    private const string Prefix = "import:";

    public static bool IsImported(string hash) => hash.StartsWith(Prefix, StringComparison.Ordinal);

    public static string MarkBcrypt(string hash) => Mark(ForeignHash.BcryptScheme, hash);

    internal static string Mark(string scheme, string hash) => $"{Prefix}{scheme}:{hash}";

    /// <summary>A fast digest is never stored, only a bcrypt hash of it.</summary>
    internal string WrapSha256(string hexDigest, string salt) => Mark(
        ForeignHash.Sha256Scheme,
        $"{Bcrypt.Hash(hexDigest.ToLowerInvariant(), Bcrypt.NewSalt(settings.BcryptCost))}:{Base64Url.EncodeToString(Encoding.UTF8.GetBytes(salt))}");

    internal ImportedMatch Verify(string typed, string stored) => stored.Split(':', 3) switch
    {
        [_, ForeignHash.BcryptScheme, var hash] => VerifyBcrypt(typed, hash),
        [_, ForeignHash.Sha256Scheme, var data] when data.Split(':') is [var hash, var salt] && Base64Url.IsValid(salt) =>
            VerifySha256(typed, hash, Encoding.UTF8.GetString(Base64Url.DecodeFromChars(salt))),
        [_, ForeignHash.ScryptScheme, var hash] => new ImportedMatch(BetterAuthScrypt.Verify(typed, hash)),
        [_, ForeignHash.IdentityScheme, var hash] when IdentityHash.Parse(hash) is { IsTooCostly: false } identity =>
            new ImportedMatch(FormsOf(typed).Any(identity.Verify)),
        [_, ForeignHash.Argon2Scheme, var hash] when Argon2Hash.Parse(hash) is { IsTooCostly: false } argon2 =>
            new ImportedMatch(MatchingForm(typed, (form, pepper) => argon2.Verify(form + pepper)) is not null),
        _ => new ImportedMatch(false),
    };

    private ImportedMatch VerifyBcrypt(string typed, string hash)
    {
        var matched = MatchingForm(typed, (form, pepper) => Bcrypt.Verify(form + pepper, hash));
        return new ImportedMatch(matched is not null, Bcrypt.CostOf(hash), Encoding.UTF8.GetByteCount(matched ?? "") <= Bcrypt.MaxBytes);
    }

    private ImportedMatch VerifySha256(string typed, string hash, string salt)
    {
        var matched = MatchingForm(typed, (form, pepper) =>
            Bcrypt.Verify(Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(form + salt + pepper))), hash));
        return new ImportedMatch(matched is not null, Bcrypt.CostOf(hash));
    }

    private string? MatchingForm(string typed, Func<string, string, bool> matchesWithPepper)
    {
        // Users may come from several systems, of which only one had the pepper. The pepper is still no part of anyone's password.
        var peppers = new[] { settings.LegacyPepper, settings.FormerLegacyPepper }.OfType<string>().Where(pepper => pepper.Length > 0).ToList();
        if (!peppers.Exists(pepper => typed.EndsWith(pepper, StringComparison.Ordinal))) peppers.Add("");
        return FormsOf(typed).FirstOrDefault(form => peppers.Any(pepper => matchesWithPepper(form, pepper)));
    }

    /// <summary>The old system hashed accents in whichever form that day's device sent.</summary>
    private static IEnumerable<string> FormsOf(string typed) => new[]
    {
        UnicodeText.Repair(typed),
        UnicodeText.Normalize(typed, NormalizationForm.FormC),
        UnicodeText.Normalize(typed, NormalizationForm.FormD),
    }.Distinct();
}
