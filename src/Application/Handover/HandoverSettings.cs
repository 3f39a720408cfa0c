using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Application.Site;

namespace Auth.Application.Handover;

/// <summary>The section <c>Auth__Handover</c>.</summary>
internal sealed partial class HandoverSettings : ISettings
{
    /// <summary>Where a code may be sent, separated by commas.</summary>
    public string Callbacks { get; init; } = "";

    /// <summary>A callback must match exactly, except for the port on a loopback IP address (RFC 8252, section 7.3).</summary>
    public bool Lists(string? callback) =>
        callback is not null && CommaList.Split(Callbacks).Any(listed => WithoutLoopbackPort(listed) == WithoutLoopbackPort(callback));

    public IEnumerable<string> Problems() => CommaList.Check(
        nameof(Callbacks), Callbacks, entry => Printable().IsMatch(entry) && (WebUrl.IsPrivate(entry) || OwnScheme().IsMatch(entry)),
        "Write whole URLs without a fragment, such as com.example.app:/signed-in, https://app.example.com/signed-in or http://127.0.0.1/signed-in.");

    private static string WithoutLoopbackPort(string callback) => LoopbackPort().Replace(callback, "$1");

    [GeneratedRegex(@"\A(http://(?:127\.0\.0\.1|\[::1\])):[0-9]{1,5}(?=/|\z)")]
    private static partial Regex LoopbackPort();

    [GeneratedRegex(@"\A(?!(https?|file|javascript|vbscript|data|blob|about|ftp|wss?|intent):)[a-z][a-z0-9+.-]*:/")]
    private static partial Regex OwnScheme();

    [GeneratedRegex(@"\A[!-~-[#\\]]{1,500}\z")]
    private static partial Regex Printable();
}
