using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.EmailCodes;

/// <summary>Turns the signed-in user's emailed codes off.</summary>
internal sealed record RemoveEmailFactor : SensitiveChange, IRequest<Result>;

internal sealed class RemoveEmailFactorValidator : SensitiveChangeValidator<RemoveEmailFactor>;

internal sealed class RemoveEmailFactorHandler(IAuthDbContext db, CurrentSession current, EmailFactors factors, MethodRemoval removal)
    : IRequestHandler<RemoveEmailFactor, Result>
{
    public async Task<Result> Handle(RemoveEmailFactor command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (await factors.Of(user).SingleOrDefaultAsync(ct) is not { } factor) return SecondFactorErrors.NotEnrolled;
        if (await removal.DropSecondFactorAsync(user, EmailFactor.Name, ct) is { } refused) return refused;

        db.Set<EmailFactor>().Remove(factor);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
