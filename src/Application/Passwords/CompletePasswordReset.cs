using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Passwords;

/// <summary>Starts no session, so the next sign-in still asks for any second factor.</summary>
[Anonymous]
public sealed record CompletePasswordReset(string Token, string NewPassword) : IRequest<Result<ResetOutcome>>;

/// <summary>What a reset did besides setting the password.</summary>
/// <param name="Reclaimed">Whether passkeys and links were removed, because the address had never been verified.</param>
public sealed record ResetOutcome(bool Reclaimed);

internal sealed class CompletePasswordResetValidator : AbstractValidator<CompletePasswordReset>
{
    public CompletePasswordResetValidator(PasswordPolicy policy)
    {
        RuleFor(c => c.Token).Required();
        RuleFor(c => c.NewPassword).NewPassword(policy);
    }
}

internal sealed class CompletePasswordResetHandler(
    IAuthDbContext db, OneTimeTokens tokens, IPasswordHasher hasher, RegistrationSettings registration, ICaller caller, TimeProvider clock)
    : IRequestHandler<CompletePasswordReset, Result<ResetOutcome>>
{
    public async Task<Result<ResetOutcome>> Handle(CompletePasswordReset command, CancellationToken ct)
    {
        var owner = await tokens.SpendForOwnerAsync(command.Token, TokenPurpose.ResetPassword, ct);
        if (owner.Error is { } error) return error;

        var user = owner.Value;
        if (user.ManagedBy is not null) return UserErrors.ManagedElsewhere;

        var hash = await hasher.HashAsync(command.NewPassword, ct);
        if (hash.Error is { } busy) return busy;

        var reclaimed = registration.ProveAddress(user, clock.GetUtcNow());
        user.ResetPassword(hash.Value);
        await db.SaveChangesAsync(ct);
        caller.RememberSignIn(user.BrowserMark);
        return new ResetOutcome(reclaimed);
    }
}
