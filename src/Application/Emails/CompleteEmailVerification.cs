using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using FluentValidation;
using MediatR;

namespace Auth.Application.Emails;

/// <summary>Spends a verification link.</summary>
[Anonymous]
public sealed record CompleteEmailVerification(string Token) : IRequest<Result>;

internal sealed class CompleteEmailVerificationValidator : AbstractValidator<CompleteEmailVerification>
{
    public CompleteEmailVerificationValidator() => RuleFor(c => c.Token).Required();
}

internal sealed class CompleteEmailVerificationHandler(IAuthDbContext db, OneTimeTokens tokens, TimeProvider clock)
    : IRequestHandler<CompleteEmailVerification, Result>
{
    public async Task<Result> Handle(CompleteEmailVerification command, CancellationToken ct)
    {
        var owner = await tokens.SpendForOwnerAsync(command.Token, TokenPurpose.VerifyEmail, ct);
        if (owner.Error is { } error) return error;

        owner.Value.VerifyEmail(clock.GetUtcNow());
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
