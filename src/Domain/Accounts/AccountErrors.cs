using Auth.Domain.Results;

namespace Auth.Domain.Accounts;

/// <summary>Why another system's identity could not be used or linked.</summary>
public static class AccountErrors
{
    public static readonly Error NotLinked = new(
        "account_not_linked", ErrorKind.Conflict, "An account here already has that email address. Sign in the way you did before, then link this on your account page.");

    /// <summary>The same, for a provider that the account page cannot link.</summary>
    public static readonly Error NotLinkable = NotLinked with
    {
        Message = "An account here already has that email address. Sign in the way you did before, or if that account is not yours, ask an administrator.",
    };

    public static readonly Error LinkedToAnother = new("account_linked_to_another", ErrorKind.Conflict, "That identity belongs to another account here.");

    public static readonly Error NotFound = new("account_not_found", ErrorKind.NotFound, "No linked account has that id.");

    public static readonly Error ProviderFailed = new("provider_failed", ErrorKind.Unauthenticated, "The provider did not complete the sign-in. Try again.");

    internal static readonly Error EmailRequired = new(
        "email_required", ErrorKind.Forbidden, "A new account needs an email address, and this way of signing in gave none.");

    internal static readonly Error TooManyRoles = new(
        "too_many_roles", ErrorKind.Forbidden, "The provider gave this account more roles than fit a session. Ask an administrator.");
}
