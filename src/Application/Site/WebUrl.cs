using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Auth.Application.Site;

/// <summary>Judges URLs and origins.</summary>
public static partial class WebUrl
{
    public const string PrivateRule = "must be an https URL, or an http URL on loopback.";

    public static bool IsValid([NotNullWhen(true)] string? text) => Parse(text) is not null;

    /// <summary>An absolute http or https URL with no user name in it, or null.</summary>
    public static Uri? Parse(string? text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", UserInfo: "" } ? url : null;

    /// <summary>Whether secrets may be sent there: over TLS, or within this machine.</summary>
    public static bool IsPrivate(string? text) => Parse(text) is { Scheme: "https" } or { IsLoopback: true };

    /// <summary>Whether the text is an origin exactly as a browser writes it.</summary>
    public static bool IsOrigin(string text) => Parse(text) is { } url && OriginOf(url) == text;

    /// <summary>The origin of an installed application's own pages, such as <c>capacitor://localhost</c>.</summary>
    internal static bool IsAppOrigin(string text) => AppOrigin().IsMatch(text);

    public static string OriginOf(Uri url) => new UriBuilder(url.Scheme, url.IdnHost, url.Port).Uri.GetLeftPart(UriPartial.Authority);

    [GeneratedRegex(@"\A(?!(https?|file|javascript|data):)[a-z][a-z0-9+.-]*://[a-z0-9._-]+(:[0-9]{1,5})?\z")]
    private static partial Regex AppOrigin();
}
