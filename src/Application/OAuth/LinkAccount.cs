using Auth.Application.Access;
using Auth.Application.Accounts;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Accounts;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.OAuth;

/// <summary>Joins an identity to the signed-in user. Answers false if it was theirs already.</summary>
public sealed record LinkAccount(ExternalSignIn Profile) : IRequest<Result<bool>>;

internal sealed class LinkAccountValidator : AbstractValidator<LinkAccount>
{
    public LinkAccountValidator() => RuleFor(c => c.Profile).Must(profile => profile.Identity.HasUsableId());
}

internal sealed class LinkAccountHandler(IAuthDbContext db, CurrentSession current, ExternalUsers users, Reauthentication reauthentication)
    : IRequestHandler<LinkAccount, Result<bool>>
{
    public async Task<Result<bool>> Handle(LinkAccount command, CancellationToken ct)
    {
        var (user, provider) = (await current.UserAsync(ct), command.Profile.Provider.Id);
        if (await users.FindAsync(provider, command.Profile.Identity.Id, ct) is { } owner) return owner == user ? false : AccountErrors.LinkedToAnother;
        if (user.ManagedBy is not null) return UserErrors.ManagedElsewhere;

        // Or whoever found the browser signed in could add a way in of their own.
        if (!await reauthentication.IsFreshAsync(ct)) return AccessErrors.SignInAgain;

        db.Accounts.Add(users.AccountFor(user, command.Profile));
        user.Supersede(new AccountLinked(user) { Detail = provider });
        await db.SaveChangesAsync(ct);
        return true;
    }
}
