using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Auth.Domain.Text;

namespace Auth.Application.Users;

/// <summary>A field of a user that the operator has declared.</summary>
internal sealed partial record DeclaredField(string Name, FieldSettings Rules)
{
    // JavaScript rounds whole numbers beyond this.
    public const long LargestNumber = (1L << 53) - 1;

    public static readonly JsonElement Null = JsonElement.Parse("null");

    // In Auth.js's session a field stands beside the first of these. The others would be mistaken for what the server vouches for.
    private static readonly HashSet<string> Reserved = new(StringComparer.OrdinalIgnoreCase)
    {
        "id", "email", "emailVerified", "username", "name", "image", "roles", "fields",
        "password", "createdAt", "bannedAt", "banReason", "contactEmail", "sub", "picture", "constructor", "prototype",
    };

    /// <summary>Its name in a form, and among the errors of a request.</summary>
    public string Path => $"fields.{Name}";

    public string Label => Rules.Label ?? char.ToUpperInvariant(Name[0]) + WordBreak().Replace(Name[1..], " ").ToLowerInvariant();

    public static string? ProblemWithName(string name) =>
        !NamePattern().IsMatch(name) ? "must be a letter and then up to 39 letters, digits or underscores"
        : Reserved.Contains(name) ? "is one of the server's own"
        : null;

    /// <summary>A value that was stored under another type is kept, and not shown.</summary>
    public bool HasTypeOf(JsonElement value) => (Rules.Type, value.ValueKind) is
        (FieldType.Text, JsonValueKind.String) or (FieldType.Number, JsonValueKind.Number) or (FieldType.Boolean, JsonValueKind.True or JsonValueKind.False);

    /// <summary>The value as it is stored, where null clears the field. It is itself null for a value that breaks <see cref="Rule"/>.</summary>
    public JsonElement? Normalise(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Null) return Null;
        if (!HasTypeOf(value)) return null;

        return Rules.Type switch
        {
            FieldType.Text => TextOf(value) is not { } text ? null : text.Length == 0 ? Null : JsonSerializer.SerializeToElement(text),
            FieldType.Number => value.TryGetDouble(out var number) && Math.Abs(number) <= LargestNumber ? JsonSerializer.SerializeToElement(number) : null,
            _ => value,
        };
    }

    /// <summary>What a form or a file of text stands for. Text that is not of the type stays text, and is refused as such.</summary>
    public JsonElement FromText(string text) => Rules.Type switch
    {
        _ when string.IsNullOrWhiteSpace(text) => Null,
        FieldType.Number when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) =>
            JsonSerializer.SerializeToElement(number),
        FieldType.Boolean when bool.TryParse(text, out var flag) => JsonSerializer.SerializeToElement(flag),
        _ => JsonSerializer.SerializeToElement(text),
    };

    public string Rule() => Rules.Type switch
    {
        FieldType.Text => $"Enter one line of up to {Rules.MaxLength} characters.",
        FieldType.Number => "Enter a number of up to 15 digits.",
        _ => "This must be true or false.",
    };

    private string? TextOf(JsonElement value)
    {
        try
        {
            var text = value.GetString()!.Trim();
            return UnicodeText.CountCodePoints(text) <= Rules.MaxLength && !text.Any(char.IsControl) && UnicodeText.IsStorable(text) ? text : null;
        }
        catch (InvalidOperationException)
        {
            // It escapes half of a surrogate pair.
            return null;
        }
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]{0,39}\z")]
    private static partial Regex NamePattern();

    [GeneratedRegex("_+|(?<=[a-z0-9])(?=[A-Z])")]
    private static partial Regex WordBreak();
}
