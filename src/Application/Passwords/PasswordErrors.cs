using Auth.Domain.Results;

namespace Auth.Application.Passwords;

/// <summary>Why a password could not be confirmed or hashed.</summary>
public static class PasswordErrors
{
    public static readonly Error Wrong =
        new Error("wrong_password", ErrorKind.Invalid, "That is not your current password.").OnField("currentPassword");

    public static readonly Error Busy = new("server_busy", ErrorKind.Unavailable, "Many people are signing in just now. Try again shortly.")
    {
        RetryAfter = TimeSpan.FromSeconds(5),
    };
}
