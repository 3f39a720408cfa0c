using Auth.Domain.Results;

namespace Auth.Domain.Passkeys;

/// <summary>Why a passkey was refused.</summary>
public static class PasskeyErrors
{
    public static readonly Error Disabled = new("passkeys_disabled", ErrorKind.Forbidden, "Passkeys are turned off here.");

    public static readonly Error Invalid = new("invalid_passkey", ErrorKind.Unauthenticated, "That passkey was not accepted. Try again.");

    /// <summary>The same, for a user who is signed in and stays so.</summary>
    public static readonly Error NotEnrolled = Invalid with { Kind = ErrorKind.Invalid };

    public static readonly Error NotFound = new("passkey_not_found", ErrorKind.NotFound, "No passkey has that id.");

    public static readonly Error TooMany = new("too_many_passkeys", ErrorKind.Conflict, "This account has as many passkeys as it may. Remove one first.");
}
