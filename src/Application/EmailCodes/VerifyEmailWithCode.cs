using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;

namespace Auth.Application.EmailCodes;

/// <summary>Spends a code that verifies an email address.</summary>
[Anonymous]
internal sealed record VerifyEmailWithCode(string Request, string EmailCode) : IRequest<Result>;

internal sealed class VerifyEmailWithCodeValidator : AbstractValidator<VerifyEmailWithCode>
{
    public VerifyEmailWithCodeValidator()
    {
        RuleFor(c => c.Request).Required();
        RuleFor(c => c.EmailCode).Required().MaximumLength(SecondFactorCheck.MaxCodeLength);
    }
}

internal sealed class VerifyEmailWithCodeHandler(IAuthDbContext db, MailedCodes codes, EmailCodeSettings settings, TimeProvider clock)
    : IRequestHandler<VerifyEmailWithCode, Result>
{
    public async Task<Result> Handle(VerifyEmailWithCode command, CancellationToken ct)
    {
        if (!settings.Verification) return EmailCodeErrors.Disabled;

        var address = await codes.SpendAsync(CodeKinds.Verification, command.Request, command.EmailCode, ct);
        if (address.Error is { } error) return error;
        if (await db.FindByEmailAsync(address.Value, ct) is not { } user) return EmailCodeErrors.Invalid;

        user.VerifyEmail(clock.GetUtcNow());
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
