using Auth.Domain.Results;

namespace Auth.Application.EmailCodes;

internal static class EmailCodeErrors
{
    public static readonly Error Disabled = new("email_codes_disabled", ErrorKind.Forbidden, "Emailed codes are turned off here.");

    public static readonly Error Invalid =
        new Error("invalid_email_code", ErrorKind.Invalid, "That code is wrong, has been used or has expired.").OnField("emailCode");

    public static readonly Error NeedsVerifiedEmail = new("verified_email_required", ErrorKind.Conflict, "Verify your email address first.");

    public static readonly Error NeedsPassword = new("password_required", ErrorKind.Conflict, "Set a password first.");

    public static readonly Error MailboxUsed = new(
        "mailbox_already_used", ErrorKind.Forbidden, "Your mailbox cannot count twice. Use another second factor, or a recovery code.");
}
