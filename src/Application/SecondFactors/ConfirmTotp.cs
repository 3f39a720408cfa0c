using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using FluentValidation;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Turns the authenticator app on with its first code.</summary>
public sealed record ConfirmTotp(string Code) : IRequest<Result<RecoveryCodeList>>;

internal sealed class ConfirmTotpValidator : AbstractValidator<ConfirmTotp>
{
    public ConfirmTotpValidator() => RuleFor(c => c.Code).Required().MaximumLength(SecondFactorCheck.MaxCodeLength);
}

internal sealed class ConfirmTotpHandler(IAuthDbContext db, CurrentSession current, SecondFactorCheck check)
    : IRequestHandler<ConfirmTotp, Result<RecoveryCodeList>>
{
    public async Task<Result<RecoveryCodeList>> Handle(ConfirmTotp command, CancellationToken ct)
    {
        var codes = await check.ConfirmEnrolmentAsync(await current.UserAsync(ct), command.Code, SecondFactorErrors.WrongCode, ct);
        if (codes.Error is null) await db.SaveChangesAsync(ct);
        return codes;
    }
}
