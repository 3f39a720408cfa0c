using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>The CSV of the dashboard's user export.</summary>
internal sealed class Clerk : SourceSystem
{
    // Others, such as its pbkdf2_sha256, look like a scheme of ours and are made differently.
    private static readonly string[] UsualHashers = ["bcrypt", "argon2i", "argon2id", "phpass", "sha256", "pbkdf2_sha256_django", "bcrypt_sha256_django"];

    public override string Name => "Clerk";

    public override IReadOnlyList<string> Map => ["email=primary_email_address"];

    public override IReadOnlyList<string> OwnColumns => ["verified_email_addresses", "password_hasher"];

    public override bool Recognises(SourceRecord first) => first.Has("primary_email_address", "verified_email_addresses", "password_digest");

    public override IEnumerable<string> Cautions(SourceFacts source) =>
        ["Clerk's export does not show who is banned or locked, or has a second factor by text message. Ban them here afterwards. It has no social accounts or passkeys."];

    public override void Amend(ImportedUser user, SourceRecord row, SourceFacts source)
    {
        var verified = row["verified_email_addresses"]?.Split(['|', ','], StringSplitOptions.TrimEntries) ?? [];
        user.IsEmailVerified = verified.Contains(user.Email, StringComparer.OrdinalIgnoreCase);

        if (user.PasswordHash is not { } hash || row["password_hasher"] is not { } hasher || UsualHashers.Contains(hasher)) return;
        user.PasswordHash = hasher == "md5" ? DigestScheme.Write(hasher, isSaltFirst: false, salt: "", hash) : $"(made by {hasher})";
    }
}
