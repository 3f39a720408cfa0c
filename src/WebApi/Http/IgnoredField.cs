using System.Text.Json;
using System.Text.RegularExpressions;
using Auth.Domain.Text;

namespace Auth.WebApi.Http;

/// <summary>A name and value that a request holds and its command does not take.</summary>
internal sealed partial record IgnoredField(string Name, JsonElement Value)
{
    public string Text => Value.ValueKind == JsonValueKind.String ? WireJson.TextOf(Value) : Value.GetRawText();

    /// <summary>Null, false and the like ask for nothing.</summary>
    public bool IsBlank => UnicodeText.Tidy(Text, 8) is null or "null" or "false" or "0" or "[]";

    /// <summary>Whether the value looks like a user's id or email address.</summary>
    public bool NamesSomeone => Guid.TryParse(Text, out _) || Text.Contains('@');

    /// <summary>Whether the name begins with one of these words, in any case and however its words are joined.</summary>
    public bool BeginsWith(IEnumerable<string> words) =>
        words.Contains(FirstWord().Match(Name).Value, StringComparer.OrdinalIgnoreCase) || words.Contains(Plain(Name));

    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]+")]
    private static partial Regex FirstWord();
}
