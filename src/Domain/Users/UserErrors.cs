using Auth.Domain.Results;

namespace Auth.Domain.Users;

/// <summary>Why a user could not be found, made or changed.</summary>
public static class UserErrors
{
    public static readonly Error NotFound = new("user_not_found", ErrorKind.NotFound, "No user has that id.");

    public static readonly Error InvalidEmail = new(
        "invalid_email", ErrorKind.Invalid, "Enter one email address, such as name@example.com.");

    public static readonly Error InvalidUsername = new(
        "invalid_username", ErrorKind.Invalid, $"A username has 1 to {Username.MaxLength} visible characters and is not an email address.");

    public static readonly Error EmailTaken =
        new Error("email_taken", ErrorKind.Conflict, "An account with this email address already exists.").OnField("email");

    public static readonly Error UsernameTaken =
        new Error("username_taken", ErrorKind.Conflict, "This username is taken.").OnField("username");

    public static readonly Error LoginRequired =
        new Error("login_required", ErrorKind.Invalid, "An account without an email address needs a username.").OnField("username");

    public static readonly Error RegistrationDisabled = new(
        "registration_disabled", ErrorKind.Forbidden, "New accounts cannot be created here.");

    internal static readonly Error DomainNotAllowed = new(
        "email_domain_not_allowed", ErrorKind.Forbidden, "Email addresses at this domain cannot be used here.");

    public static readonly Error ManagedElsewhere = new(
        "managed_elsewhere", ErrorKind.Forbidden, "This account belongs to your organisation's own sign-in. Use that instead.");

    public static readonly Error LastAdmin = new(
        "last_admin", ErrorKind.Conflict, "This is the only administrator. Appoint another one first.");

    public static readonly Error LastSignInMethod = new(
        "last_sign_in_method", ErrorKind.Conflict, "This is your only way to sign in. Add another one first.");

    /// <summary>The same, as an administrator hears it.</summary>
    internal static readonly Error PasswordKeptElsewhere = ManagedElsewhere with { Message = "Another system manages this user. Change their password there." };
}
