using System.Globalization;
using System.Text.RegularExpressions;
using Auth.Domain.Results;

namespace Auth.Application.Texts;

/// <summary>The texts of one language, each found by its English original. A text that it lacks stays English.</summary>
internal sealed partial class Language
{
    public static readonly Language English = new("en", new Dictionary<string, string>());

    private const int MaxMessageLength = 500;

    private readonly IReadOnlyDictionary<string, string> _texts;
    private readonly Lazy<(Regex Shape, string Text)[]> _shapes;

    public Language(string tag, IReadOnlyDictionary<string, string> texts)
    {
        (Tag, _texts) = (tag, texts);

        _shapes = new(() => [.. texts.Where(text => IsMessage(text.Key)).Select(text => (ShapeOf(text.Key), text.Value))]);
    }

    public string Tag { get; }

    public CultureInfo Culture => CultureInfo.GetCultureInfo(Tag);

    public string Direction => Culture.TextInfo.IsRightToLeft ? "rtl" : "ltr";

    /// <summary>The text with its placeholders still in it.</summary>
    public string this[string english] => _texts.GetValueOrDefault(english, english);

    public static IEnumerable<string> PlaceholdersIn(string text) => Placeholder().Matches(text).Select(match => match.Groups[1].Value).Distinct();

    public bool Has(string english) => _texts.ContainsKey(english);

    /// <param name="english">A text with placeholders such as <c>{{name}}</c>.</param>
    /// <param name="values">One for each, in their English order.</param>
    /// <param name="encode">Applied to the text, and not to the values.</param>
    public string Fill(string english, string[] values, Func<string, string>? encode = null)
    {
        var named = PlaceholdersIn(english).Zip(values).ToDictionary();
        return Placeholder().Replace(encode?.Invoke(this[english]) ?? this[english], match => named.GetValueOrDefault(match.Groups[1].Value, match.Value));
    }

    /// <summary>Translates a finished message, such as an error's. Its values are found again by the shape of the original.</summary>
    public string Translate(string message)
    {
        if (_texts.TryGetValue(message, out var text)) return text;

        foreach (var (shape, template) in message.Length <= MaxMessageLength ? _shapes.Value : [])
        {
            if (shape.Match(message) is not { Success: true, Groups: var values }) continue;
            return Placeholder().Replace(template, slot => slot.Groups[1].Value is "time" ? Translate(values["time"].Value) : values[slot.Groups[1].Value].Value);
        }

        return message;
    }

    public Error Translate(Error error) => error with
    {
        Message = Translate(error.Message),
        Fields = error.Fields?.ToDictionary(field => field.Key, field => Array.ConvertAll(field.Value, Translate)),
    };

    /// <summary>A sentence or an amount. A label such as "Remove {{name}}" would fit too much else.</summary>
    private static bool IsMessage(string english) => english.StartsWith("{{count}}", StringComparison.Ordinal) || (english.EndsWith('.') && Placeholder().IsMatch(english));

    private static Regex ShapeOf(string english)
    {
        // Split gives words and names by turns.
        var parts = Placeholder().Split(english).Select((part, i) => i % 2 == 0 ? Regex.Escape(part) : $"(?<{part}>{(part == "count" ? "[0-9]+" : ".+?")})");
        return new Regex($@"\A{string.Concat(parts)}\z");
    }

    [GeneratedRegex(@"\{\{([A-Za-z]\w*)\}\}")]
    private static partial Regex Placeholder();
}
