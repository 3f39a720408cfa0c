using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Domain.Accounts;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Auth.WebApi.Cookies;

namespace Auth.WebApi.AuthJs;

/// <summary>The words for an error that arrives in a URL. Anyone can write a URL, so its own text is never shown.</summary>
internal sealed class KnownErrors(IEnumerable<KnownErrors.OfModule> modules)
{
    private static readonly Error[] ByCode =
    [
        SignInErrors.Banned, SignInErrors.EmailNotVerified, SignInErrors.UnknownProvider, SignInErrors.ProviderUnavailable,
        SecondFactorErrors.Required, SecondFactorErrors.EnrolmentRequired, SecondFactorErrors.InvalidCode, SecondFactorErrors.InvalidChallenge,
        UserErrors.RegistrationDisabled, UserErrors.ManagedElsewhere, TokenErrors.Invalid, TokenErrors.Expired,
        AccountErrors.NotLinked, AccountErrors.LinkedToAnother, AccountErrors.ProviderFailed,
        AccountErrors.EmailRequired, AccountErrors.TooManyRoles,
        AccessErrors.ReauthenticationRequired with { Message = "To link an account, sign in again first. To use another account, sign out first." },
        CrossSiteGuard.StaleForm, RequestErrors.Unavailable, PasswordErrors.Busy, Throttle.Exceeded, UserErrors.DomainNotAllowed, .. BotErrors.All,
    ];

    public Error For(string? type, string? code) =>
        ByCode.Concat(modules.SelectMany(module => module.Errors)).FirstOrDefault(error => error.Code == code) ?? ByType(type);

    private static Error ByType(string? type) => new("sign_in_failed", ErrorKind.Invalid, type switch
    {
        "CredentialsSignin" => SignInErrors.InvalidCredentials.Message,
        "SessionRequired" => "Sign in to go on.",
        "AccessDenied" => "This account is not allowed to sign in.",
        "Verification" => TokenErrors.Invalid.Message,
        "EmailSignin" => UserErrors.InvalidEmail.Message,
        "OAuthAccountNotLinked" => "That identity is not linked to your account. Sign in the way you did before, then link it on your account page.",
        _ => "That sign-in did not work. Try again, or try another way.",
    });

    internal sealed record OfModule(Error[] Errors);
}
