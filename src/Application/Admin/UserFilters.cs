using System.Globalization;
using Auth.Application.SecondFactors;
using Auth.Domain.Users;

namespace Auth.Application.Admin;

// These calls become SQL, which knows no overload that names a culture.
#pragma warning disable CA1304, CA1311, CA1862
internal static class UserFilters
{
    public static IQueryable<User> Apply(IQueryable<User> users, ListUsers query, FactorHolders factors)
    {
        if (query.Role?.Trim() is { Length: > 0 } role) users = users.Where(u => u.Roles.Contains(role));
        if (query.Banned is { } banned) users = banned ? users.Where(u => u.BannedAt != null) : users.Where(u => u.BannedAt == null);
        if (query.Unverified is { } unverified) users = users.Where(u => (u.Email != null && u.EmailVerifiedAt == null) == unverified);
        if (query.SecondFactor is { } hasFactor)
        {
            var holders = factors.ByKind.Aggregate(Queryable.Concat);
            users = hasFactor ? users.Where(u => holders.Any(id => id == u.Id)) : users.Where(u => !holders.Any(id => id == u.Id));
        }

        return query.Contains?.Trim() is { Length: > 0 } part ? Containing(users, part) : users;
    }

    /// <summary>The databases fold the case of ASCII only, so other letters are tried as typed, in either case and as a name begins.</summary>
    private static IQueryable<User> Containing(IQueryable<User> users, string part)
    {
        var (lower, upper) = (part.ToLowerInvariant(), part.ToUpperInvariant());
        var capital = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(lower);
        return users.Where(u =>
            u.Email!.ToLower().Contains(lower) || u.Username!.ToLower().Contains(lower) || u.ContactEmail!.Contains(lower)
            || u.Name!.ToLower().Contains(lower) || u.Name.Contains(part) || u.Name.Contains(upper) || u.Name.Contains(capital));
    }
}
