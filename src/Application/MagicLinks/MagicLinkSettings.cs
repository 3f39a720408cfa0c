using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Domain.Results;

namespace Auth.Application.MagicLinks;

/// <summary>The section <c>Auth__MagicLink</c>.</summary>
public sealed class MagicLinkSettings : ISettings
{
    public static readonly Error Disabled = new("magic_link_disabled", ErrorKind.Forbidden, "Signing in by a mailed link is turned off here.");

    public bool Enabled { get; init; } = true;

    /// <summary>The id that the application passes to <c>signIn()</c>, such as <c>nodemailer</c> or <c>resend</c>.</summary>
    public string ProviderId { get; init; } = "email";

    public IEnumerable<string> Problems() => SignInProvider.IsValidId(ProviderId) ? [] : [$"ProviderId {SignInProvider.IdRule}"];
}
