using Auth.Application.Settings;
using Auth.Infrastructure.Sessions;

namespace Auth.WebApi.AuthJs;

/// <summary>The section <c>Auth__AuthJs</c>.</summary>
public sealed class AuthJsSettings : ISettings
{
    /// <summary>Which cookie is written and which signed-out body is sent. Both cookies are always read.</summary>
    public AuthJsVersion Version { get; init; } = AuthJsVersion.Auto;

    public IEnumerable<string> Problems() => [];
}
