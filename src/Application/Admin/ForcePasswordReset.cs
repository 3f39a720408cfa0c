using Auth.Application.Links;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Admin;

/// <summary>Removes the password, ends every session, and mails a link to choose a new one.</summary>
public sealed record ForcePasswordReset(string Id) : UserChange(Id);

internal sealed class ForcePasswordResetValidator : UserChangeValidator<ForcePasswordReset>;

internal sealed class ForcePasswordResetHandler(IAuthDbContext db, MailedLinks links) : UserChangeHandler<ForcePasswordReset>(db)
{
    public static readonly Error NoEmail = new("email_required", ErrorKind.Conflict, "This user has no email address to mail a link to. Give them one, or set a password.");

    protected override async ValueTask<Result> ApplyAsync(ForcePasswordReset command, User user, CancellationToken ct)
    {
        if (user.ManagedBy is not null) return UserErrors.PasswordKeptElsewhere;
        if (EmailAddress.ParseOrNull(user.Email) is null) return NoEmail;

        // Saved first, because it voids every link that exists by then.
        user.RevokePassword();
        await Db.SaveChangesAsync(ct);
        links.QueueReset(user);
        return Result.Success;
    }
}
