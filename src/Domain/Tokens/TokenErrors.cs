using Auth.Domain.Results;

namespace Auth.Domain.Tokens;

/// <summary>Why a mailed link does not work.</summary>
public static class TokenErrors
{
    public static readonly Error Invalid = new(
        "invalid_token", ErrorKind.Invalid, "This link has been used, has been replaced, or is incomplete. Ask for a new one.");

    public static readonly Error Expired = new("token_expired", ErrorKind.Invalid, "This link has expired. Ask for a new one.");
}
