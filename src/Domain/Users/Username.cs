using System.Globalization;
using System.Text;
using Auth.Domain.Results;
using Auth.Domain.Text;

namespace Auth.Domain.Users;

/// <summary>A new username, which is visible text and no email address.</summary>
public sealed record Username
{
    public const int MaxLength = 64;

    private Username(string value) => Value = value;

    public string Value { get; }

    public static Result<Username> Parse(string text)
    {
        var name = UnicodeText.Normalize(text, NormalizationForm.FormC).Trim();
        var key = Login.KeyOf(name);

        // A username must not take the place of someone's address.
        return key.Length is > 0 and <= MaxLength && !Login.LooksLikeAddress(name) && name.EnumerateRunes().All(IsVisible)
            ? new Username(name)
            : UserErrors.InvalidUsername;
    }

    public static Username? ParseOrNull(string? text) => text is not null && Parse(text) is { Error: null } parsed ? parsed.Value : null;

    public override string ToString() => Value;

    private static bool IsVisible(Rune rune) => Rune.GetUnicodeCategory(rune) is not (
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
}
