using System.Text.RegularExpressions;

namespace Auth.WebApi.Hosting;

/// <summary>A variable from a .env file.</summary>
/// <param name="Written">Before references and escapes were expanded.</param>
/// <param name="Unresolved">Whether it refers to a variable that is not set.</param>
internal sealed record EnvVariable(string File, string Written, string Value, bool Unresolved);

/// <summary>
/// Reads the .env files of a folder as Next.js does: the same files in the same order, with <c>$NAME</c>, <c>${NAME}</c>,
/// <c>${NAME:-default}</c> and <c>\$</c>. Only a bare <c>$word</c> that names no variable differs: it stays, as part of a password would.
/// </summary>
internal sealed partial class EnvFiles
{
    private readonly Func<string, string?> _environment;

    public EnvFiles(string folder, Func<string, string?> environment)
    {
        _environment = environment;
        foreach (var file in NamesFor(environment("NODE_ENV")))
        {
            var written = DotEnv.Read(Path.Combine(folder, file));
            var added = written.Where(entry => environment(entry.Key) is null && !Variables.ContainsKey(entry.Key))
                .Select(entry => (entry.Key, Variable: Expand(file, entry.Value, written, [entry.Key]))).ToList();
            foreach (var (name, variable) in added) Variables[name] = variable;
        }
    }

    /// <summary>Strongest file first. Those that the environment has are left out.</summary>
    public OrderedDictionary<string, EnvVariable> Variables { get; } = [];

    /// <summary>The names that some value refers to.</summary>
    public HashSet<string> Referenced { get; } = [];

    /// <summary>Strongest first. Next.js knows its mode by how it was started; we only by <c>NODE_ENV</c>.</summary>
    public static string[] NamesFor(string? mode) => mode switch
    {
        "test" => [".env.test.local", ".env.test", ".env"],
        "development" or "production" => [$".env.{mode}.local", ".env.local", $".env.{mode}", ".env"],
        _ => [".env.local", ".env"],
    };

    /// <summary>From right to left, so that a default may itself be a reference.</summary>
    /// <param name="expanding">The variables that lead here, to which a reference would be a circle.</param>
    private EnvVariable Expand(string file, string written, Dictionary<string, string> siblings, string[] expanding)
    {
        var (text, unresolved) = (written, false);
        foreach (var at in Dollar().Matches(written).Select(dollar => dollar.Index).Reverse())
        {
            if (Reference().Match(text, at) is not { Success: true } reference) break;

            var (name, fallback) = (reference.Groups["name"].Value, reference.Groups["default"]);
            var outer = _environment(name) ?? Variables.GetValueOrDefault(name)?.Value;
            var sibling = siblings.TryGetValue(name, out var other) && !expanding.Contains(name) ? Expand(file, other, siblings, [.. expanding, name]).Value : null;
            var isSet = (outer ?? sibling) is not null || fallback.Success;

            Referenced.Add(name);
            unresolved |= !isSet;
            if (!isSet && !reference.Groups["brace"].Success) continue;

            text = text[..at] + Array.Find([outer, fallback.Value, sibling], value => !string.IsNullOrEmpty(value)) + text[(at + reference.Length)..];
        }

        return new EnvVariable(file, written, text.Replace("\\$", "$", StringComparison.Ordinal), unresolved);
    }

    [GeneratedRegex(@"(?<!\\)\$")]
    private static partial Regex Dollar();

    [GeneratedRegex(@"\G\$(?<brace>\{)?(?<name>[A-Za-z0-9_]+)(:-(?<default>[^}\\]*))?\}?")]
    private static partial Regex Reference();
}
