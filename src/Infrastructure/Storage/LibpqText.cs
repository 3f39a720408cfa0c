using System.Text.RegularExpressions;

namespace Auth.Infrastructure.Storage;

/// <summary>The two forms of a connection string in libpq's manual, URL and keywords, each read into its parameters.</summary>
internal static partial class LibpqText
{
    public static bool IsUrl(string text) => text.Split("://")[0].ToLowerInvariant() is "postgres" or "postgresql" && text.Contains("://");

    /// <summary>Npgsql's own form has semicolons between its pairs, and names that libpq does not know.</summary>
    public static bool IsKeywords(string text) =>
        Keywords().Match(text) is { Success: true } match && !SemicolonPair().IsMatch(match.Groups["written"].Captures[0].Value)
        && match.Groups["name"].Captures.All(name => !name.Value.Any(char.IsUpper));

    public static Dictionary<string, string> ParseKeywords(string text)
    {
        var groups = Keywords().Match(text).Groups;
        Dictionary<string, string> parameters = [];
        foreach (var (name, value) in groups["name"].Captures.Zip(groups["value"].Captures)) parameters[name.Value] = Escape().Replace(value.Value, "$1");
        return parameters;
    }

    public static Dictionary<string, string> ParseUrl(string text)
    {
        var groups = Url().Match(text) is { Success: true } match ? match.Groups : throw new FormatException();
        var servers = groups["servers"].Value.Split(',').Select(server => Server().Match(server).Groups).ToList();
        var parameters = new Dictionary<string, string>
        {
            ["host"] = string.Join(',', servers.Select(server => server["host"].Value)),
            ["port"] = servers.TrueForAll(server => !server["port"].Success) ? "" : string.Join(',', servers.Select(server => server["port"].Value)),
            ["user"] = groups["user"].Value,
            ["password"] = groups["password"].Value,
            ["dbname"] = groups["database"].Value,
        };
        foreach (var pair in groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            parameters[Uri.UnescapeDataString(pair[0]).ToLowerInvariant()] = pair.ElementAtOrDefault(1) ?? "";
        }

        return parameters.ToDictionary(parameter => parameter.Key, parameter => Uri.UnescapeDataString(parameter.Value));
    }

    private const string OneServer = @"(?>\[[^\]]+\]|[^:/?@,]*)(:\d*)?";

    // People paste passwords that were never percent-encoded, so one runs to the first @ that a well-formed rest follows.
    // After the host, an @ is well formed only in the value of a parameter.
    [GeneratedRegex($@"\A\w+://((?<user>[^:/?]*)(:(?<password>.*?))?@)??(?<servers>{OneServer}(,{OneServer})*)(/(?<database>[^?@]*))?(\?(?<query>[^=@]*(=.*)?))?\z",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Url();

    [GeneratedRegex(@"\A(\[(?<host>[^\]]+)\]|(?<host>[^:]*))(:(?<port>\d+)?)?\z")]
    private static partial Regex Server();

    [GeneratedRegex(@"\A\s*((?<name>\w+)\s*=\s*(?<written>(?>'(?<value>(\\.|[^'\\])*)'|(?!')(?<value>(\\.|[^\s\\])*)))\s*)+\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Keywords();

    [GeneratedRegex(@"\A[^';]*;")]
    private static partial Regex SemicolonPair();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();
}
