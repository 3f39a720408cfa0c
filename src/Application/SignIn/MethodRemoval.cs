using Auth.Application.SecondFactors;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.SignIn;

/// <summary>Keeps users from locking themselves out, or from dropping a factor that they must have.</summary>
internal sealed class MethodRemoval(
    IAuthDbContext db, SecondFactorCheck check, SecondFactorSettings secondFactor, IEnumerable<ISignInMethod> methods, ProviderCatalog catalog)
{
    /// <summary>Whether removing this leaves nothing. A link whose provider is turned off lets nobody in.</summary>
    public async Task<bool> IsLastWayInAsync(User user, string id, CancellationToken ct)
    {
        var linked = await db.Accounts.Where(a => a.UserId == user.Id && a.Id != id).Select(a => a.Provider).ToListAsync(ct);
        if (user.PasswordHash is not null || linked.Exists(provider => catalog.Find(provider) is not null)) return false;

        foreach (var method in methods)
        {
            if (await method.CanSignInAsync(user, id, ct)) return false;
        }

        return true;
    }

    /// <summary>Prepares the removal of one factor. With the last one, the recovery codes go too.</summary>
    public async Task<Error?> DropSecondFactorAsync(User user, string what, CancellationToken ct)
    {
        if (await check.CountAsync(user, ct) == 1)
        {
            if (secondFactor.IsRequiredFor(user)) return SecondFactorErrors.Compulsory;
            db.RecoveryCodes.RemoveRange(await db.RecoveryCodes.Where(c => c.UserId == user.Id).ToListAsync(ct));
        }

        user.Supersede(new SecondFactorRemoved(user) { Detail = what });
        return null;
    }
}
