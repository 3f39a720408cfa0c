using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Application.Site;

namespace Auth.Application.Passkeys;

/// <summary>The section <c>Auth__Passkeys</c>.</summary>
public sealed partial class PasskeySettings : ISettings
{
    public const string ProviderId = "passkey";

    /// <summary>When off, no key can be added or sign in alone. Security keys that are second factors go on being asked for.</summary>
    public bool Enabled { get; init; } = true;

    /// <summary>The domain that passkeys belong to, by default the public URL's host. Changing it orphans them all.</summary>
    public string? RelyingPartyId { get; init; }

    /// <summary>Origins beside our own whose pages may ask for a passkey, separated by commas.</summary>
    public string Origins { get; init; } = "";

    public IEnumerable<string> Problems()
    {
        if (RelyingPartyId is not null && Uri.CheckHostName(RelyingPartyId) != UriHostNameType.Dns) yield return "RelyingPartyId must be written like example.com.";
        const string advice = "Write origins such as https://app.example.com, in lower case, with no path or final slash, or an app's android:apk-key-hash:HASH.";
        foreach (var problem in CommaList.Check(nameof(Origins), Origins, IsOrigin, advice)) yield return problem;
    }

    private static bool IsOrigin(string text) => WebUrl.IsOrigin(text) || WebUrl.IsAppOrigin(text) || NativeApp().IsMatch(text);

    [GeneratedRegex(@"\A(android:apk-key-hash(-sha256)?:[A-Za-z0-9_-]+|ios:bundle-id:[A-Za-z0-9.-]+)\z")]
    private static partial Regex NativeApp();
}
