using Auth.Application.Access;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Domain.Text;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Signs a user in on the application's word.</summary>
/// <param name="Provider">The id of the application's provider, for the audit log.</param>
/// <param name="Code">A second factor's code. A user who has a second factor is refused without one.</param>
internal sealed record StartApplicationSession(ApplicationUser User, string Provider, SessionTerms Session, string? Code = null)
    : ApplicationCommand, ISignInCommand
{
    // The provider's id is left out, because metrics would make a time series of each.
    string ISignInCommand.Method => KeyHolder.ApplicationScope;

    public static string MethodOf(string provider) => $"{KeyHolder.ApplicationScope}:{UnicodeText.Tidy(provider, 64)}";
}

internal sealed class StartApplicationSessionValidator : AbstractValidator<StartApplicationSession>
{
    public StartApplicationSessionValidator()
    {
        RuleFor(c => c.User).KnownById();
        RuleFor(c => c.Provider).ProviderId();
        RuleFor(c => c.Session).Terms();
    }
}

internal sealed class StartApplicationSessionHandler(ApplicationUsers users, Adoptions adoptions, SignInPipeline pipeline, SignInAttempt attempt)
    : IRequestHandler<StartApplicationSession, Result<SignInOutcome>>
{
    public async Task<Result<SignInOutcome>> Handle(StartApplicationSession command, CancellationToken ct)
    {
        if ((attempt.UserId = await users.FindBannedAsync(command.User, ct)) is not null) return SignInErrors.Banned;

        var (user, isNew) = await users.FindOrAddAsync(command.User, ct);
        var proof = new Proof(StartApplicationSession.MethodOf(command.Provider))
        {
            Voucher = User.ApplicationManager,
            Delegation = command.Session.ToDelegation(),
            IsNewUser = isNew,
            Code = command.Code,
        };

        await adoptions.RememberAsync(user.Id, proof.Delegation, command.User.Account, ct);
        return await pipeline.CompleteAsync(user, proof, ct);
    }
}
