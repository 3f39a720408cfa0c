using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Turns the signed-in user's authenticator app off.</summary>
public sealed record RemoveTotp : SensitiveChange, IRequest<Result>;

internal sealed class RemoveTotpValidator : SensitiveChangeValidator<RemoveTotp>;

internal sealed class RemoveTotpHandler(IAuthDbContext db, CurrentSession current, MethodRemoval removal) : IRequestHandler<RemoveTotp, Result>
{
    public async Task<Result> Handle(RemoveTotp command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (await db.TotpFactors.FindAsync([user.Id], ct) is not { Secret: not null } factor) return SecondFactorErrors.NotEnrolled;
        if (await removal.DropSecondFactorAsync(user, "an authenticator app", ct) is { } refused) return refused;

        db.TotpFactors.Remove(factor);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
