using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>How an application made the hashes in its own table, which the hashes do not show.</summary>
/// <param name="Algorithm">Null unless the operator has named it.</param>
internal sealed partial record HashRecipe(string? Algorithm, SaltPlace Place)
{
    public static HashRecipe Parse(string? text, bool hasSalts)
    {
        if (text is null) return new(null, SaltPlace.AfterOrUnused);
        if (Form().Match(text.Replace(" ", "").ToLowerInvariant()) is not { Success: true, Groups: var parts })
        {
            throw new SetupException("recipe must be written like bcrypt(password + salt) or sha256(salt + password), with bcrypt, argon2, sha256, sha1 or md5.");
        }

        var place = parts[2].Value switch { "password+salt" => SaltPlace.After, "salt+password" => SaltPlace.Before, _ => SaltPlace.Unused };
        return place == SaltPlace.Unused || hasSalts
            ? new(parts[1].Value, place)
            : throw new SetupException("Nothing was written: recipe has a salt, and no column was found for it. Give --map salt=COLUMN.");
    }

    /// <summary>Writes the salt into the hash, in a form that one of our schemes recognises.</summary>
    public string? Apply(string? hash, string? salt)
    {
        if (hash is null) return null;
        if (Place == SaltPlace.Unused) salt = null;

        var digest = DigestScheme.Algorithms.Contains(Algorithm) && hash.All(char.IsAsciiHexDigit) ? Algorithm : DigestScheme.IsBareSha256(hash) ? ForeignHash.Sha256Scheme : null;
        if (digest is not null) return DigestScheme.Write(digest, Place == SaltPlace.Before, salt ?? "", hash);

        // Many applications also keep bcrypt's own salt in a column.
        var isOwn = string.IsNullOrEmpty(salt) || (Place == SaltPlace.AfterOrUnused && salt.Length > 20 && hash.StartsWith(salt[..^1], StringComparison.Ordinal));
        return !isOwn && ForeignHash.Classify(hash) is { Scheme: ForeignHash.BcryptScheme or "argon2", Fault: null } inner ? SaltedScheme.Write(inner.Scheme, Place, salt!, hash) : hash;
    }

    [GeneratedRegex(@"\A(bcrypt|argon2|sha256|sha1|md5)\((password|password\+salt|salt\+password)(?:\+pepper)?\)\z")]
    private static partial Regex Form();
}
