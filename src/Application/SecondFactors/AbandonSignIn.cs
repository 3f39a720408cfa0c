using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Voids a challenge, so that a copy of it cannot finish a sign-in that its browser has given up.</summary>
[Anonymous]
internal sealed record AbandonSignIn(string Challenge) : IRequest<Result>;

internal sealed class AbandonSignInValidator : AbstractValidator<AbandonSignIn>
{
    public AbandonSignInValidator() => RuleFor(c => c.Challenge).Required();
}

internal sealed class AbandonSignInHandler(IAuthDbContext db, OneTimeTokens tokens) : IRequestHandler<AbandonSignIn, Result>
{
    public async Task<Result> Handle(AbandonSignIn command, CancellationToken ct)
    {
        await tokens.SpendAsync(command.Challenge, TokenPurpose.SecondFactor, ct);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
