using Auth.Application.Settings;
using Auth.Application.Site;
using Auth.Domain.Tokens;

namespace Auth.Application.Links;

/// <summary>How long each kind of mailed link works, and where it may lead.</summary>
public sealed class LinkSettings : ISettings
{
    public TimeSpan Verification { get; init; } = TimeSpan.FromDays(1);

    public TimeSpan PasswordReset { get; init; } = TimeSpan.FromMinutes(30);

    public TimeSpan SignIn { get; init; } = TimeSpan.FromMinutes(10);

    public TimeSpan EmailChange { get; init; } = TimeSpan.FromHours(1);

    /// <summary>The application's own pages that a request may choose in place of ours, separated by commas.</summary>
    public string Pages { get; init; } = "";

    public TimeSpan For(TokenPurpose purpose) => purpose switch
    {
        TokenPurpose.VerifyEmail => Verification,
        TokenPurpose.ResetPassword => PasswordReset,
        TokenPurpose.MagicLink or TokenPurpose.EmailCode => SignIn,
        TokenPurpose.ChangeEmail => EmailChange,
        _ => throw new ArgumentOutOfRangeException(nameof(purpose)),
    };

    public IEnumerable<string> Problems() =>
    [
        .. Durations.Check(nameof(Verification), Verification, TimeSpan.FromDays(7)),
        .. Durations.Check(nameof(PasswordReset), PasswordReset, TimeSpan.FromDays(1)),
        .. Durations.Check(nameof(SignIn), SignIn, TimeSpan.FromDays(1)),
        .. Durations.Check(nameof(EmailChange), EmailChange, TimeSpan.FromDays(1)),
        .. CommaList.Check(
            nameof(Pages), Pages, page => WebUrl.IsPrivate(page) && page.All(c => c is > ' ' and <= '~' and not '\\'),
            $"Write whole URLs such as https://app.example.com/reset. Each {WebUrl.PrivateRule}"),
    ];
}
