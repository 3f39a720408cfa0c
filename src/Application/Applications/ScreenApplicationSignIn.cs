using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>
/// Asks whether a sign-in would be refused, before Auth.js stores a user or a link for it. It lets nobody in:
/// the pipeline judges the sign-in again when its session starts.
/// </summary>
internal sealed record ScreenApplicationSignIn(ApplicationUser User, string Provider) : ApplicationCommand, IRequest<Result>;

internal sealed class ScreenApplicationSignInValidator : AbstractValidator<ScreenApplicationSignIn>
{
    public ScreenApplicationSignInValidator()
    {
        RuleFor(c => c.User).KnownById();
        RuleFor(c => c.Provider).ProviderId();
    }
}

internal sealed class ScreenApplicationSignInHandler(IAuthDbContext db, ApplicationUsers users, SecondFactorCheck secondFactor, FailedSignIns failures)
    : IRequestHandler<ScreenApplicationSignIn, Result>
{
    public async Task<Result> Handle(ScreenApplicationSignIn command, CancellationToken ct)
    {
        var bannedId = await users.FindBannedAsync(command.User, ct);
        var refusal = bannedId is not null ? SignInErrors.Banned
            : await db.Users.FindAsync([command.User.Id], ct) is { } user && await secondFactor.IsEnrolledAsync(user, ct) ? SecondFactorErrors.Required
            : null;
        if (refusal is null) return Result.Success;

        await failures.RecordAsync(bannedId ?? command.User.Id, StartApplicationSession.MethodOf(command.Provider), refusal);
        return refusal;
    }
}
