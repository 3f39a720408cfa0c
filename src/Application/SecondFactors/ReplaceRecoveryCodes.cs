using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Voids the signed-in user's recovery codes, and makes new ones.</summary>
public sealed record ReplaceRecoveryCodes : SensitiveChange, IRequest<Result<RecoveryCodeList>>;

internal sealed class ReplaceRecoveryCodesValidator : SensitiveChangeValidator<ReplaceRecoveryCodes>;

internal sealed class ReplaceRecoveryCodesHandler(IAuthDbContext db, CurrentSession current, SecondFactorCheck check, Authenticators authenticators)
    : IRequestHandler<ReplaceRecoveryCodes, Result<RecoveryCodeList>>
{
    public async Task<Result<RecoveryCodeList>> Handle(ReplaceRecoveryCodes command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (!await check.IsEnrolledAsync(user, ct)) return SecondFactorErrors.NotEnrolled;

        var codes = await authenticators.ReplaceRecoveryCodesAsync(user, ct);
        user.Supersede(new RecoveryCodesReplaced(user));
        await db.SaveChangesAsync(ct);
        return new RecoveryCodeList(codes);
    }
}
