using Auth.Application.Settings;
using Auth.Application.Site;

namespace Auth.WebApi.Http;

/// <summary>Origins that are trusted beside our own. Each list is separated by commas.</summary>
public sealed class OriginSettings : ISettings
{
    private const string Form = "in lower case, with no path or final slash.";

    /// <summary>Where a sign-in or sign-out may lead.</summary>
    public string Callbacks { get; init; } = "";

    /// <summary>Whose scripts may call us with the user's cookies.</summary>
    public string Cors { get; init; } = "";

    public IEnumerable<string> Problems() =>
    [
        .. CommaList.Check(nameof(Callbacks), Callbacks, WebUrl.IsOrigin, $"Write origins such as https://app.example.com, {Form}"),
        .. CommaList.Check(
            nameof(Cors), Cors, entry => WebUrl.IsOrigin(entry) || WebUrl.IsAppOrigin(entry),
            $"Write origins such as https://app.example.com or capacitor://localhost, {Form}"),
    ];
}
