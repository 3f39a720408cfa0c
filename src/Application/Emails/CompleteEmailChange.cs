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

namespace Auth.Application.Emails;

/// <summary>Spends the link that confirms a new email address.</summary>
[Anonymous]
public sealed record CompleteEmailChange(string Token) : IRequest<Result>;

internal sealed class CompleteEmailChangeValidator : AbstractValidator<CompleteEmailChange>
{
    public CompleteEmailChangeValidator() => RuleFor(c => c.Token).Required();
}

internal sealed class CompleteEmailChangeHandler(IAuthDbContext db, OneTimeTokens tokens, RegistrationSettings registration, TimeProvider clock)
    : IRequestHandler<CompleteEmailChange, Result>
{
    public async Task<Result> Handle(CompleteEmailChange command, CancellationToken ct)
    {
        var token = await tokens.SpendAsync(command.Token, TokenPurpose.ChangeEmail, ct);
        if (token.Error is { } error) return error;
        if (await db.Users.FindAsync([token.Value.UserId], ct) is not { } user) return TokenErrors.Invalid;

        var address = EmailAddress.Parse(token.Value.Identifier!).Value;
        if (!registration.Admits(address.Value)) return UserErrors.DomainNotAllowed;
        if (await db.IsTakenAsync(address.Value, except: user, ct)) return UserErrors.EmailTaken;

        user.ChangeEmail(address, verifiedAt: clock.GetUtcNow());
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
