using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.SecondFactors;

/// <summary>Asks who has a second factor as part of a query for users.</summary>
internal sealed class FactorHolders(IAuthDbContext db, IEnumerable<ISecondFactor> factors)
{
    /// <summary>For each kind that can list its holders, their ids.</summary>
    public IEnumerable<IQueryable<string>> ByKind => factors.Select(factor => factor.Holders).OfType<IQueryable<string>>()
        .Prepend(db.TotpFactors.Where(f => f.Secret != null).Select(f => f.UserId));

    /// <summary>The user with a login, and whether they are certain to have no second factor, which spares their sign-in a query.</summary>
    public async Task<(User? User, bool HasNone)> FindByLoginAsync(string login, CancellationToken ct)
    {
        var keys = Login.KeysOf(login);
        var query = db.UsersWithAny(keys).Select(user => new { User = user, HasFactor = false });
        foreach (var holders in ByKind)
        {
            query = query.Select(row => new { row.User, HasFactor = row.HasFactor || holders.Any(id => id == row.User.Id) });
        }

        var found = (await query.ToListAsync(ct)).MinBy(row => row.User.RankAmong(keys));
        return (found?.User, found is { HasFactor: false } && factors.All(factor => factor.Holders is not null));
    }
}
