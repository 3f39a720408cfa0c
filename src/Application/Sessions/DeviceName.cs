using Auth.Application.Texts;
using Auth.Domain.Text;

namespace Auth.Application.Sessions;

/// <summary>Enough of a User-Agent for people to recognise their own devices.</summary>
internal static class DeviceName
{
    // Each browser and system also claims to be the ones below it.
    private static readonly (string Mark, string Name)[] Browsers =
    [
        ("Edg", "Edge"), ("OPR/", "Opera"), ("SamsungBrowser/", "Samsung Internet"), ("Firefox/", "Firefox"), ("FxiOS/", "Firefox"),
        ("Chrome/", "Chrome"), ("CriOS/", "Chrome"), ("Safari/", "Safari"),
    ];

    private static readonly (string Mark, string Name)[] Systems =
    [
        ("iPhone", "iPhone"), ("iPad", "iPad"), ("Android", "Android"), ("CrOS", "ChromeOS"), ("Windows", "Windows"),
        ("Mac OS X", "macOS"), ("Linux", "Linux"),
    ];

    public static string Of(string? userAgent)
    {
        if (userAgent is null) return "Unknown device";
        var browser = First(Browsers, userAgent) ?? UnicodeText.Tidy(userAgent.Split('/')[0], 40) ?? "Unknown browser";
        return First(Systems, userAgent) is { } system ? $"{browser} on {system}" : browser;
    }

    /// <summary>Only in our own words, for a mail, where a stranger's text might be taken for ours.</summary>
    public static string Known(string? userAgent) => Of(First(Browsers, userAgent ?? "") is null ? null : userAgent);

    public static string In(Language language, string device) =>
        device.Split(" on ") is [var browser, var system] ? language.Fill("{{browser}} on {{system}}", [browser, system]) : language[device];

    private static string? First((string Mark, string Name)[] table, string userAgent) =>
        table.FirstOrDefault(entry => userAgent.Contains(entry.Mark, StringComparison.Ordinal)).Name;
}
