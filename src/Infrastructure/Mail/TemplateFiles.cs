using System.Text.RegularExpressions;
using Auth.Application.Mail;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;

namespace Auth.Infrastructure.Mail;

/// <summary>The built-in templates and those of modules, and an operator's files of the same names, which take their place.</summary>
internal sealed partial class TemplateFiles(string? folder, IEnumerable<MailTemplate> ofModules)
{
    private const string Prefix = "mail/";

    /// <summary>Without these a mail would be sent and be of no use.</summary>
    private static readonly string[] Essential = ["link", "code", "content", "url"];

    private static readonly string[] Everywhere = ["app", "email", "accent", "onAccent", "logoUrl", "language", "direction"];
    private static readonly string[] InHtml = ["subject", "content", "logo"];

    /// <summary>Read anew each time, so that an edit needs no restart.</summary>
    public string? Read(string name) => IsOperators(name) ? TextFile.ReadAll(Path.Combine(folder!, name)) : ReadBuiltIn(name);

    public bool IsOperators(string name) => folder is not null && File.Exists(Path.Combine(folder, name));

    /// <exception cref="SetupException">An operator's file would make a mail useless.</exception>
    public TemplateFiles Checked() =>
        Problems().FirstOrDefault() is { } problem ? throw new SetupException($"Auth__Mail__TemplateDirectory {problem}") : this;

    private IEnumerable<string> Problems() =>
        from path in folder is null ? [] : Directory.GetFiles(folder)
        let name = Path.GetFileName(path)
        where Path.GetExtension(name).ToLowerInvariant() is ".txt" or ".html" or ".htm" && !name.StartsWith('.')
        from problem in ProblemsOf(name)
        select $"holds {name}, which {problem}";

    /// <summary>The first line of a text template is its subject.</summary>
    public static (string Subject, string Body) Split(string template)
    {
        var lines = template.ReplaceLineEndings("\n").Trim().Split('\n', 2);
        return (lines[0], lines.ElementAtOrDefault(1) ?? "");
    }

    [GeneratedRegex(@"\{\{\s*(\w+)\s*\}\}")]
    public static partial Regex Placeholder();

    private IEnumerable<string> ProblemsOf(string name)
    {
        var isText = name.EndsWith(".txt", StringComparison.Ordinal);
        if ((ReadBuiltIn(name) ?? (Path.GetExtension(name) == ".html" ? ReadBuiltIn(Path.ChangeExtension(name, "txt")) : null)) is not { } builtIn)
        {
            var known = typeof(TemplateFiles).Assembly.GetManifestResourceNames()
                .Where(resource => resource.StartsWith(Prefix, StringComparison.Ordinal)).Select(resource => resource[Prefix.Length..])
                .Union(ofModules.Select(template => $"{template.Name}.txt"));
            yield return $"is not a template. The names are: {string.Join(", ", known.Order())}.";
            yield break;
        }

        var text = Read(name)!;
        var (offered, body) = (PlaceholdersIn(builtIn), isText ? Split(text).Body : text);
        string[] allowed = [.. Everywhere.Union(offered).Union(isText ? [] : InHtml)];
        foreach (var unknown in PlaceholdersIn(text).Except(allowed)) yield return $"uses {Braced(unknown)}. It may use: {string.Join(", ", allowed)}.";
        foreach (var missing in offered.Intersect(Essential).Except(PlaceholdersIn(body))) yield return $"needs {Braced(missing)} in its body.";
        if (isText && body.Length == 0) yield return "needs a subject line and then a body.";
    }

    private static string Braced(string name) => "{{" + name + "}}";

    private static string[] PlaceholdersIn(string text) => [.. Placeholder().Matches(text).Select(match => match.Groups[1].Value)];

    private string? ReadBuiltIn(string name)
    {
        if (ofModules.LastOrDefault(template => $"{template.Name}.txt" == name) is { } own) return own.Text;

        using var resource = typeof(TemplateFiles).Assembly.GetManifestResourceStream(Prefix + name);
        return resource is null ? null : new StreamReader(resource).ReadToEnd();
    }
}
