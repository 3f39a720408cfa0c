using Auth.Domain.Results;

namespace Auth.Application.Access;

/// <summary>Why a caller may not send a command.</summary>
public static class AccessErrors
{
    public static readonly Error Forbidden = new("forbidden", ErrorKind.Forbidden, "Your account is not allowed to do this.");

    public static readonly Error ReauthenticationRequired = new(
        "reauthentication_required", ErrorKind.Forbidden, "This change needs your password and any second factor, or a fresh sign-in.");

    /// <summary>The same, where a password will not do.</summary>
    public static readonly Error SignInAgain = ReauthenticationRequired with { Message = "Nothing was changed: this needs a fresh sign-in." };

    internal static readonly Error WrongScope = new("wrong_scope", ErrorKind.Forbidden, "This API key's scope does not allow this request.");

    internal static readonly Error OwnMaker = Forbidden with { Message = "An API key cannot change the user who made it." };
}
