using Auth.Domain.Results;

namespace Auth.Application.SignIn;

/// <summary>Why a sign-in was refused.</summary>
public static class SignInErrors
{
    public static readonly Error InvalidCredentials = new("invalid_credentials", ErrorKind.Unauthenticated, "Those sign-in details are not right.");

    public static readonly Error Banned = new("user_banned", ErrorKind.Forbidden, "This account is suspended.");

    public static readonly Error EmailNotVerified = new(
        "email_not_verified", ErrorKind.Forbidden, "Confirm your email address first, by the link that we mailed to you.");

    public static readonly Error UnknownProvider = new("unknown_provider", ErrorKind.NotFound, "No provider has that id.");

    public static readonly Error ProviderUnavailable = new(
        "provider_unavailable", ErrorKind.Unavailable, "The service that checks this sign-in is not answering. Try again shortly.")
    { RetryAfter = TimeSpan.FromSeconds(5) };

    /// <summary>A refusal by the application's own code, which chooses the error code.</summary>
    public static Error Refused(string? code = null, string? redirectUrl = null) =>
        new(code is not null && SignInProvider.IsValidId(code) ? code : "access_denied", ErrorKind.Unauthenticated, "This sign-in was refused.")
        { RedirectUrl = redirectUrl };
}
