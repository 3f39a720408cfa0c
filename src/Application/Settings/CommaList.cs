namespace Auth.Application.Settings;

/// <summary>Lists are written as one value, which is easier in an environment variable than numbered keys.</summary>
public static class CommaList
{
    public static string[] Split(string? list) => (list ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Names a wrong item by its place, since its text may be a URL with a password in it.</summary>
    internal static IEnumerable<string> Check(string name, string list, Func<string, bool> isValid, string advice) =>
        Split(list).Index().Where(entry => !isValid(entry.Item)).Select(entry => $"{name} has a mistake in item {entry.Index + 1}. {advice}");
}
