using Auth.Application.Settings;
using Auth.Infrastructure.Sessions;

namespace Auth.WebApi.AuthJs;

/// <summary>The section <c>Auth__AuthJs</c>.</summary>
public sealed class AuthJsSettings : ISettings
{
    /// <summary>Which cookie is written and which signed-out body is sent. Both cookies are always read.</summary>
    public AuthJsVersion Version { get; init; } = AuthJsVersion.Auto;

    /// <summary>The field in which the application's own form sends the login, if that is neither <c>email</c> nor <c>username</c>.</summary>
    public string? LoginField { get; init; }

    public IEnumerable<string> Problems() => LoginField is "password" or "code" or "csrfToken" or "callbackUrl" or "json" or "remember"
        ? [$"LoginField cannot be \"{LoginField}\", which has another meaning."]
        : [];
}
