using System.Net;
using System.Text.RegularExpressions;
using Auth.Application.Mail;
using Auth.Application.Site;
using Auth.Application.Texts;
using Auth.Domain.Text;

namespace Auth.Infrastructure.Mail;

internal sealed record RenderedMail(string Subject, string Text, string Html);

/// <summary>
/// A template <c>NAME.txt</c> is a subject line and paragraphs, in which a line <c>[Label]({{link}})</c> is a button.
/// Its HTML part is those paragraphs in <c>layout.html</c>, unless the operator supplies <c>NAME.html</c>.
/// </summary>
internal sealed partial class MailTemplates(TemplateFiles files, BrandSettings brand, Phrasebook book)
{
    /// <summary>The values that are our own words.</summary>
    private static readonly string[] WordedValues = ["lifetime", "detail"];

    /// <summary>What a language must have to translate a template: each line, and of a button its label.</summary>
    public static IEnumerable<string> TextsIn(string template) => LinesOf(template).Select(TextOf).Where(text => TemplateFiles.Placeholder().Replace(text, "").Length > 0);

    public RenderedMail Render(QueuedMail mail)
    {
        var original = files.Read($"{mail.Template}.txt") ?? throw new InvalidOperationException($"There is no mail template {mail.Template}.txt.");
        var language = LanguageOf(mail, original);
        var values = new Dictionary<string, string>(mail.Values)
        {
            ["app"] = brand.Name,
            ["email"] = mail.To,
            ["accent"] = brand.AccentColor,
            ["onAccent"] = brand.TextOnAccent(),
            ["logoUrl"] = brand.LogoUrl ?? "",
            ["language"] = language.Tag,
            ["direction"] = language.Direction,
        };
        foreach (var name in WordedValues.Where(values.ContainsKey)) values[name] = language.Translate(values[name]);

        var (subject, body) = TemplateFiles.Split(string.Join('\n', LinesOf(original).Select(line => Translate(line, language))));
        var paragraphs = ParagraphsOf(body);
        values["subject"] = UnicodeText.Tidy(Fill(subject, values), 200) ?? "";

        // The markup is built from the template alone. Values go in last, in one pass, so none can become markup or a placeholder.
        var html = Fill(files.Read($"{mail.Template}.html") ?? files.Read("layout.html")!, new()
        {
            ["content"] = string.Join('\n', paragraphs.Select(ToHtml)),
            ["logo"] = brand.LogoUrl is null ? "" : files.Read("logo.html")!,
        });
        var text = string.Join("\n\n", paragraphs.Select(paragraph => Button().Replace(paragraph, "${label}:\n${url}"))) + "\n";
        return new RenderedMail(values["subject"], Fill(text, values), Fill(html, values, WebUtility.HtmlEncode));
    }

    /// <summary>An operator's own template goes out as it is written, unless all of it can be translated.</summary>
    private Language LanguageOf(QueuedMail mail, string template)
    {
        var wanted = book.Find(mail.Language) ?? book.Default;
        var isWhole = !files.IsOperators($"{mail.Template}.html") && (!files.IsOperators($"{mail.Template}.txt") || TextsIn(template).All(wanted.Has));
        return isWhole ? wanted : Language.English;
    }

    private static string[] LinesOf(string template) => template.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);

    private static string TextOf(string line) => Button().Match(line) is { Success: true } button ? button.Groups["label"].Value : line;

    private static string Translate(string line, Language language) =>
        Button().Match(line) is { Success: true } button ? $"[{language[button.Groups["label"].Value]}]({button.Groups["url"].Value})" : language[line];

    /// <summary>A button is a paragraph of its own, with or without empty lines around it.</summary>
    private static string[] ParagraphsOf(string body) =>
        string.Join('\n', body.Split('\n', StringSplitOptions.TrimEntries).Select(line => Button().IsMatch(line) ? $"\n{line}\n" : line))
            .Split("\n\n", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private string ToHtml(string paragraph) => Button().Match(paragraph) is { Success: true } button
        ? Fill(files.Read("button.html")!, new() { ["label"] = button.Groups["label"].Value, ["url"] = button.Groups["url"].Value }, WebUtility.HtmlEncode)
        : $"<p style=\"margin:0 0 16px\">{WebUtility.HtmlEncode(paragraph)}</p>";

    private static string Fill(string template, Dictionary<string, string> values, Func<string, string>? encode = null) =>
        TemplateFiles.Placeholder().Replace(template, match => values.TryGetValue(match.Groups[1].Value, out var value) ? encode?.Invoke(value) ?? value : match.Value);

    [GeneratedRegex(@"\A\[(?<label>[^\]]+)\]\((?<url>[^)]+)\)\z")]
    private static partial Regex Button();
}
