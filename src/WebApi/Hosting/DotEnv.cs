using System.Text.RegularExpressions;
using Auth.Infrastructure.Settings;

namespace Auth.WebApi.Hosting;

/// <summary>Parses a .env file as Node's dotenv does, since an application that moves in shares one with us.</summary>
internal static partial class DotEnv
{
    /// <summary>The values by their names as written, before any reference in them is expanded.</summary>
    public static Dictionary<string, string> Read(string path) => File.Exists(path) ? Parse(TextFile.ReadAll(path)) : [];

    public static Dictionary<string, string> Parse(string text)
    {
        Dictionary<string, string> values = [];
        foreach (Match entry in Entry().Matches(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')))
        {
            var written = entry.Groups["value"].Value.Trim();
            var value = written is ['"' or '\'' or '`', .. var inner, var last] && last == written[0] ? inner : written;
            values[entry.Groups["name"].Value] = written.StartsWith('"')
                ? value.Replace("\\n", "\n", StringComparison.Ordinal).Replace("\\r", "\r", StringComparison.Ordinal)
                : value;
        }

        return values;
    }

    [GeneratedRegex("""
        ^[^\S\n]*(export[^\S\n]+)?(?<name>[\w.:-]+)([^\S\n]*=|:[^\S\n])[^\S\n]*
        (?<value>"(\\"|[^"])*"|'(\\'|[^'])*'|`(\\`|[^`])*`|[^\#\n]*)
        [^\S\n]*(\#.*)?$
        """, RegexOptions.Multiline | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Entry();
}
