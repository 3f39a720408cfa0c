using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Passkeys;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>Removes one of the signed-in user's keys.</summary>
public sealed record RemovePasskey(string Id) : SensitiveChange, IRequest<Result>;

internal sealed class RemovePasskeyValidator : SensitiveChangeValidator<RemovePasskey>;

internal sealed class RemovePasskeyHandler(IAuthDbContext db, CurrentSession current, MethodRemoval removal) : IRequestHandler<RemovePasskey, Result>
{
    public async Task<Result> Handle(RemovePasskey command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (await db.Passkeys.SingleOrDefaultAsync(p => p.Id == command.Id && p.UserId == user.Id, ct) is not { } passkey) return PasskeyErrors.NotFound;

        if (passkey.IsSecondFactor)
        {
            if (await removal.DropSecondFactorAsync(user, "a security key", ct) is { } refused) return refused;
        }
        else
        {
            if (await removal.IsLastWayInAsync(user, passkey.Id, ct)) return UserErrors.LastSignInMethod;
            user.Supersede(new PasskeyRemoved(user) { Detail = "a passkey" });
        }

        db.Passkeys.Remove(passkey);
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
