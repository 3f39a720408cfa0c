using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Users;

/// <summary>Changes the signed-in user's name, picture, username or declared fields.</summary>
/// <param name="CurrentPassword">A new username changes how the user signs in, so it needs this or a recent sign-in.</param>
/// <param name="Code">Goes with the password, if the user has a second factor.</param>
public sealed record UpdateMe([property: AsTyped] string? CurrentPassword = null, string? Code = null) : ProfileEdit, IRequest<Result<UserView>>;

internal sealed class UpdateMeValidator : AbstractValidator<UpdateMe>
{
    public UpdateMeValidator()
    {
        Include(new ProfileEditValidator());
        RuleFor(c => c.Code).MaximumLength(SecondFactorCheck.MaxCodeLength);
    }
}

internal sealed class UpdateMeHandler(IAuthDbContext db, CurrentSession current, Reauthentication owner, DeclaredFields fields)
    : IRequestHandler<UpdateMe, Result<UserView>>
{
    public async Task<Result<UserView>> Handle(UpdateMe command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);

        // A username would be a login, which a user whom only an application knows must not have.
        if (user.IsMirrored && command.ChangesUsernameOf(user)) return UserErrors.ManagedElsewhere;

        var needsProof = command.ChangesUsernameOf(user) && !await owner.IsFreshAsync(ct);
        if (needsProof && (await owner.ConfirmAsync(command.CurrentPassword, command.Code, ct)).Error is { } refused) return refused;

        if ((await command.ApplyAsync(user, db, ct)).Error is { } error) return error;
        if (fields.Edit(user, command.Fields, FieldSetter.User).Error is { } invalid) return invalid;
        await db.SaveChangesAsync(ct);
        return UserView.Of(user, fields);
    }
}
