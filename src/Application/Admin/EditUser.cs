using Auth.Application.Access;
using Auth.Application.Links;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Admin;

/// <summary>Changes a user's email address or profile.</summary>
/// <param name="EmailVerified">True vouches for the address. A new address is unverified without it.</param>
[RequiresRole(Roles.Admin), RequiresRecentSignIn]
public sealed record EditUser(string Id, string? Email = null, bool EmailVerified = false)
    : ProfileEdit, IChangesUser, IRequest<Result<ManagedUser>>;

internal sealed class EditUserValidator : AbstractValidator<EditUser>
{
    public EditUserValidator() => Include(new ProfileEditValidator());
}

internal sealed class EditUserHandler(IAuthDbContext db, MailedLinks links, DeclaredFields fields, TimeProvider clock)
    : IRequestHandler<EditUser, Result<ManagedUser>>
{
    public async Task<Result<ManagedUser>> Handle(EditUser command, CancellationToken ct)
    {
        if (await db.Users.FindAsync([command.Id], ct) is not { } user) return UserErrors.NotFound;

        // A form sends the username back unchanged. If that is the old email address, it goes with it, and must not be set again.
        var keepsUsername = !command.ChangesUsernameOf(user);

        // An imported address that breaks our rules may stay; only a new one is judged.
        var changesEmail = !string.IsNullOrWhiteSpace(command.Email) && !user.HasEmail(command.Email);
        if (changesEmail)
        {
            var email = EmailAddress.Parse(command.Email!);
            if (email.Error is { } invalid) return RequestErrors.InvalidField("email", invalid.Message);
            if (await db.IsTakenAsync(email.Value.Value, except: user, ct)) return UserErrors.EmailTaken;
            user.ChangeEmail(email.Value, verifiedAt: null);
        }

        if (command.EmailVerified) user.VerifyEmail(clock.GetUtcNow());
        if (keepsUsername) command.ApplyNameAndImage(user);
        else if ((await command.ApplyAsync(user, db, ct)).Error is { } error) return error;
        if (fields.Edit(user, command.Fields, FieldSetter.Admin).Error is { } refused) return refused;

        await db.InTransactionAsync(async () =>
        {
            // Saved first, because a new address voids every link that exists by then.
            await db.SaveChangesAsync(ct);
            if (changesEmail && user.HasUnverifiedEmail) links.QueueVerification(user);
            await db.SaveChangesAsync(ct);
        }, ct);
        return ManagedUser.Of(user, fields);
    }
}
