using Auth.Application.Settings;

namespace Auth.Application.BrowserNotices;

/// <summary>The section <c>Auth__NewBrowserNotice</c>.</summary>
internal sealed class BrowserNoticeSettings : ISettings
{
    public bool Enabled { get; init; }

    public IEnumerable<string> Problems() => [];
}
