using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Accounts;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Accounts;

/// <summary>Removes one of the signed-in user's linked accounts.</summary>
public sealed record UnlinkAccount(string Id) : SensitiveChange, IRequest<Result>;

internal sealed class UnlinkAccountValidator : SensitiveChangeValidator<UnlinkAccount>;

internal sealed class UnlinkAccountHandler(IAuthDbContext db, CurrentSession current, MethodRemoval removal) : IRequestHandler<UnlinkAccount, Result>
{
    public async Task<Result> Handle(UnlinkAccount command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (await db.Accounts.SingleOrDefaultAsync(a => a.Id == command.Id && a.UserId == user.Id, ct) is not { } account) return AccountErrors.NotFound;
        if (account.Provider == user.ManagedBy || await removal.IsLastWayInAsync(user, account.Id, ct)) return UserErrors.LastSignInMethod;

        db.Accounts.Remove(account);
        user.Supersede(new AccountUnlinked(user) { Detail = account.Provider });
        await db.SaveChangesAsync(ct);
        return Result.Success;
    }
}
