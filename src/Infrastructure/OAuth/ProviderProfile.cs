using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Auth.Application.Accounts;
using Auth.Application.Settings;
using Auth.Domain.Text;

namespace Auth.Infrastructure.OAuth;

/// <summary>
/// What a provider says about a person, in up to three documents. A claim is a member's name, a path such as <c>data.id</c>
/// or <c>emails.0</c>, or text with such names in braces.
/// </summary>
internal sealed partial record ProviderProfile(OAuthProviderSettings Settings, JsonElement IdToken)
{
    private const string StandardEmailClaim = "email";
    private const string FlagSuffix = "_verified";

    public JsonElement UserInfo { get; init; }

    /// <summary>The list at <see cref="OAuthProviderSettings.EmailsUrl"/>.</summary>
    public JsonElement Emails { get; init; }

    public bool HasEmail => First(Settings.EmailClaim, IdToken, UserInfo) is not null;

    /// <summary>Whether the id is the one that the settings prefer, which no further document could change.</summary>
    public bool HasPreferredId => First(Settings.IdClaim.Split(',')[0], IdToken, UserInfo) is not null;

    /// <param name="unsignedName">What came through the browser. It may be anyone's words, so it can give a name and nothing else.</param>
    public ExternalIdentity ToIdentity(JsonElement unsignedName)
    {
        var (email, isVerified) = Email();
        return new ExternalIdentity(First(Settings.IdClaim, IdToken, UserInfo) ?? "")
        {
            Email = email,
            EmailVerified = isVerified,
            Name = First(Settings.NameClaim, IdToken, UserInfo, unsignedName),
            Image = First(Settings.ImageClaim, IdToken, UserInfo),
        };
    }

    private (string? Address, bool IsVerified) Email()
    {
        var primary = Emails.Items().OrderByDescending(entry => IsYes(entry.Text("primary"))).FirstOrDefault();
        if (IsYes(primary.Text("primary")) && IsYes(primary.Text("verified"))) return (primary.Text("email"), true);

        var address = First(Settings.EmailClaim, UserInfo, IdToken);
        return (address ?? primary.Text("email"), address is not null && (Vouches(IdToken, address) || Vouches(UserInfo, address)));
    }

    /// <summary>"Verified" speaks of one claim in its own document, and no other address may borrow it.</summary>
    private bool Vouches(JsonElement document, string address) => CommaList.Split(Settings.EmailVerifiedClaim).Any(flag =>
        IsYes(Find(document, flag)) && address.Equals(Find(document, SubjectOf(flag)), StringComparison.OrdinalIgnoreCase));

    /// <summary>The claim that a flag is named after, if there is one; otherwise, for a flag that was chosen, the one claim that holds the address.</summary>
    private string SubjectOf(string flag)
    {
        var claims = CommaList.Split(Settings.EmailClaim);
        var namesake = flag.EndsWith(FlagSuffix, StringComparison.Ordinal) ? flag[..^FlagSuffix.Length] : null;
        if (namesake is not null && (claims.Contains(namesake) || First(namesake, IdToken, UserInfo) is not null)) return namesake;
        var isStandardFlag = namesake == StandardEmailClaim && !Settings.NamesItsVerifiedClaim;
        return claims is [var only] && !isStandardFlag ? only : StandardEmailClaim;
    }

    /// <summary>Providers say yes as true, "true", 1, or the time at which it became so.</summary>
    private static bool IsYes(string? value) =>
        value is not null && (value == "1" || value.Equals("true", StringComparison.OrdinalIgnoreCase) || Date().IsMatch(value));

    private static string? First(string claims, params JsonElement[] documents)
    {
        string? Value(string name) => documents.Select(document => Find(document, name)).FirstOrDefault(value => value is not null);

        // A URL is one claim, whatever commas it holds, and is of no use with a part missing.
        if (claims.Contains('{') && claims.StartsWith("http", StringComparison.Ordinal))
        {
            var isWhole = Placeholder().Matches(claims).All(part => Value(part.Groups[1].Value) is not null);
            return isWhole ? Placeholder().Replace(claims, part => EscapePath(Value(part.Groups[1].Value)!)) : null;
        }

        return CommaList.Split(claims)
            .Select(claim => claim.Contains('{') ? Placeholder().Replace(claim, part => Value(part.Groups[1].Value) ?? "").Trim() : Value(claim))
            .FirstOrDefault(value => !string.IsNullOrEmpty(value));
    }

    private static string EscapePath(string text) => string.Join('/', UnicodeText.Repair(text).Split('/').Select(Uri.EscapeDataString));

    /// <summary>A name that is a URL has dots of its own, so the whole name is tried before the path. Of a list, the first item counts.</summary>
    private static string? Find(JsonElement document, string claim)
    {
        var value = Step(document, claim) is { ValueKind: not JsonValueKind.Undefined } whole ? whole : claim.Split('.').Aggregate(document, Step);
        return (value.Items() is [var first, ..] ? first : value).Text();
    }

    private static JsonElement Step(JsonElement json, string name) => json.ValueKind switch
    {
        JsonValueKind.Array => int.TryParse(name, CultureInfo.InvariantCulture, out var index) ? json.Items().ElementAtOrDefault(index) : default,
        JsonValueKind.Object => json.TryGetProperty(name, out var exact)
            ? exact
            : json.EnumerateObject().FirstOrDefault(member => Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(member), name)).Value,
        _ => default,
    };

    [GeneratedRegex(@"\{([^{}]+)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"\A[1-9][0-9]{3}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex Date();
}
