using System.Globalization;
using System.Text;
using Auth.Domain.Text;

namespace Auth.Domain.Users;

/// <summary>An email address or a username. Both kinds share one primary key, so no two users can claim the same text.</summary>
public sealed class Login
{
    public required string Key { get; init; }

    public required string UserId { get; init; }

    /// <summary>For new logins only, since an imported username may hold the sign too. A leading @ is part of many handles.</summary>
    public static bool LooksLikeAddress(string login) => KeyOf(login).LastIndexOf('@') > 0;

    /// <summary>Upper case first, since some letters have two lower-case forms.</summary>
    public static string KeyOf(string login) =>
        UnicodeText.Normalize(login, NormalizationForm.FormKC).Trim().ToUpperInvariant().ToLowerInvariant();

    /// <summary>
    /// The key of the login as it is written, then those of its other spellings: a domain beyond ASCII is also written
    /// in Punycode, which is what Chrome sends from an email field.
    /// </summary>
    internal static string[] KeysOf(string login)
    {
        var key = KeyOf(login);
        var at = key.LastIndexOf('@');
        var (name, domain) = (key[..(at + 1)], key[(at + 1)..]);
        if (at <= 0 || (Ascii.IsValid(domain) && !domain.Contains("xn--", StringComparison.Ordinal))) return [key];

        try
        {
            var idn = new IdnMapping();
            var punycode = idn.GetAscii(domain);
            var unicode = KeyOf(idn.GetUnicode(punycode));

            // Folding the case must not lead to another domain, as it would from a final sigma.
            return idn.GetAscii(unicode) == punycode ? [.. new[] { key, name + unicode, name + punycode }.Distinct()] : [key];
        }
        catch (ArgumentException)
        {
            return [key];
        }
    }

    /// <summary>The one key that every spelling of a login shares.</summary>
    internal static string CommonKeyOf(string login) =>
        KeysOf(login).OrderByDescending(key => Ascii.IsValid(key.Split('@')[^1])).First();
}
