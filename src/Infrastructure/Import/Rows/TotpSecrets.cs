using Microsoft.AspNetCore.WebUtilities;

namespace Auth.Infrastructure.Import.Rows;

internal static class TotpSecrets
{
    // 80 bits, the least that authenticator libraries make.
    private const int MinLength = 16;
    private const int MaxLength = 256;

    /// <summary>The secret in plain base32, or null if it is anything else, or is for codes that our authenticators do not make.</summary>
    public static string? Read(string? text)
    {
        if (text?.StartsWith("otpauth://totp/", StringComparison.Ordinal) == true)
        {
            var query = QueryHelpers.ParseQuery(text.Split('?')[^1]);
            bool IsUsual(string name, string usual) => !query.TryGetValue(name, out var value) || usual.Equals(value, StringComparison.OrdinalIgnoreCase);
            text = IsUsual("digits", "6") && IsUsual("period", "30") && IsUsual("algorithm", "SHA1") ? query.GetValueOrDefault("secret").ToString() : null;
        }

        // Text in mixed case is encrypted or in Base64, even where it happens to have only these letters.
        var secret = text?.Replace(" ", "").TrimEnd('=');
        return secret is { Length: >= MinLength and <= MaxLength } && secret.All(c => char.IsAsciiLetter(c) || c is >= '2' and <= '7')
            && !(secret.Any(char.IsUpper) && secret.Any(char.IsLower))
                ? secret.ToUpperInvariant()
                : null;
    }
}
