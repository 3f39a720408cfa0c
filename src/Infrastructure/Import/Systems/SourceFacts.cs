using System.Text.Json;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>What is known of a source besides its rows.</summary>
public sealed class SourceFacts
{
    private const int MaxSettingsBytes = 1 << 20;

    private readonly JsonElement _settings;

    internal SourceFacts(ImportOptions options, string? legacyPepper, DateTimeOffset now) =>
        (Options, LegacyPepper, Now, _settings) = (options, legacyPepper, now, Read(options.SettingsPath));

    /// <summary>What the operator asked for.</summary>
    public ImportOptions Options { get; }

    public DateTimeOffset Now { get; }

    /// <summary>The first row of the table of users, which also shows its columns.</summary>
    public SourceRecord FirstUser { get; internal set; } = null!;

    /// <summary>Whether a <see cref="SourceSystem.IsSideTable">side table</see> was found.</summary>
    public bool HasSideTable { get; internal set; }

    internal string? LegacyPepper { get; }

    internal IEnumerable<string> SettingNames => _settings.EnumerateObject().Select(member => member.Name);

    /// <summary>Whether the settings have this member, even as null.</summary>
    public bool Mentions(string name) => _settings.TryGetProperty(name, out _);

    /// <summary>A value of <c>--source-settings</c> as text, by a path such as <c>hash_config.rounds</c>. Null if it is not given.</summary>
    public string? Setting(string path) => _settings.Text(path);

    /// <summary>The same, but a value that is not given stops the import.</summary>
    /// <param name="path">As for <see cref="Setting"/>.</param>
    /// <param name="advice">Where the operator finds it.</param>
    public string RequiredSetting(string path, string advice) =>
        Setting(path) ?? throw new SetupException($"Nothing was written: this source needs {path} in --source-settings FILE. {advice}");

    private static JsonElement Read(string? path)
    {
        if (path is null) return JsonElement.Parse("{}");
        if (!File.Exists(path) || new FileInfo(path).Length > MaxSettingsBytes) throw new SetupException("--source-settings must name a JSON file of up to 1 MB.");

        try
        {
            var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, AllowDuplicateProperties = false };
            return JsonElement.Parse(File.ReadAllText(path), lenient) is { ValueKind: JsonValueKind.Object } settings ? settings : throw new JsonException();
        }
        catch (JsonException exception)
        {
            // The parser's own message may quote a key.
            throw new SetupException($"--source-settings must hold one JSON object, and {Spelling.Show(path)} does not. Look at line {exception.LineNumber + 1 ?? 1}.");
        }
    }
}
