using System.Globalization;
using System.Text.Json;
using Auth.Application.Languages;
using Auth.Application.Settings;
using Auth.Application.Texts;
using Auth.Infrastructure.Settings;

namespace Auth.Infrastructure.Languages;

/// <summary>Reads the built-in translations, and lays an operator's files over them.</summary>
internal static class LanguageFiles
{
    private const string Prefix = "languages/";
    private const int MaxBytes = 1 << 20;

    private static readonly JsonSerializerOptions Lenient = new() { AllowTrailingCommas = true, ReadCommentHandling = JsonCommentHandling.Skip, AllowDuplicateProperties = false };

    public static IReadOnlyDictionary<string, Dictionary<string, string>> BuiltIn => field ??= typeof(LanguageFiles).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).ToDictionary(name => name[Prefix.Length..], ReadResource);

    /// <exception cref="SetupException">A file or a setting is wrong.</exception>
    public static Phrasebook Read(LanguageSettings settings)
    {
        var all = new SortedDictionary<string, Dictionary<string, string>>(BuiltIn.ToDictionary(), StringComparer.OrdinalIgnoreCase) { ["en"] = [] };
        foreach (var path in settings.Directory is null ? [] : Directory.GetFiles(settings.Directory).Where(IsLanguageFile))
        {
            var tag = TagOf(path);
            all[tag] = ReadFile(path).UnionBy(all.GetValueOrDefault(tag, []), text => text.Key).ToDictionary();
        }

        var offered = (CommaList.Split(settings.Offered) is { Length: > 0 } listed ? listed : [.. all.Keys]).Prepend(settings.Default).Distinct(StringComparer.OrdinalIgnoreCase);
        return new Phrasebook([.. offered.Select(tag => all.TryGetValue(tag, out var texts)
            ? new Language(CultureInfo.GetCultureInfo(tag).Name, texts)
            : throw new SetupException($"Auth__Languages__Default or Auth__Languages__Offered names \"{tag}\". The languages are: {string.Join(", ", all.Keys)}."))]);
    }

    /// <summary>A translation may leave a placeholder out, unless the reader cannot do without it.</summary>
    public static string? ProblemWith(string english, string? text) =>
        string.IsNullOrWhiteSpace(text) || text.Any(char.IsControl) ? "must be one line of text"
        : Language.PlaceholdersIn(text).Except(Language.PlaceholdersIn(english)).FirstOrDefault() is { } unknown ? $"has the placeholder {unknown}, which the English lacks"
        : Language.PlaceholdersIn(english).Intersect(["link", "code"]).Except(Language.PlaceholdersIn(text)).FirstOrDefault() is { } lost ? $"needs the placeholder {lost}"
        : null;

    private static bool IsLanguageFile(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && !Path.GetFileName(path).StartsWith('.');

    private static string TagOf(string path)
    {
        try
        {
            return CultureInfo.GetCultureInfo(Path.GetFileNameWithoutExtension(path).Replace('_', '-'), predefinedOnly: true).Name;
        }
        catch (CultureNotFoundException)
        {
            throw Refuse(path, "is not named after a language, as nl.json and pt-PT.json are");
        }
    }

    private static Dictionary<string, string> ReadFile(string path)
    {
        if (new FileInfo(path).Length > MaxBytes) throw Refuse(path, "is over 1 MB");
        try
        {
            var texts = JsonSerializer.Deserialize<Dictionary<string, string>>(TextFile.ReadAll(path), Lenient) ?? throw new JsonException();
            foreach (var (english, text) in texts)
            {
                if (ProblemWith(english, text) is { } problem) throw Refuse(path, $"has a text for \"{english}\" that {problem}");
            }

            return texts;
        }
        catch (JsonException exception)
        {
            throw Refuse(path, $"must be one JSON object of texts, each given once. Look at line {exception.LineNumber + 1 ?? 1}");
        }
    }

    private static Dictionary<string, string> ReadResource(string name)
    {
        using var resource = typeof(LanguageFiles).Assembly.GetManifestResourceStream(name)!;
        return JsonSerializer.Deserialize<Dictionary<string, string>>(resource)!;
    }

    private static SetupException Refuse(string path, string problem) => new($"Auth__Languages__Directory holds {Path.GetFileName(path)}, which {problem}.");
}
