using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Admin;

/// <summary>Searches and pages users.</summary>
/// <param name="Search">The start of an address or a username, or a whole id.</param>
[RequiresRole(Roles.Admin)]
public sealed record ListUsers(string? Search = null, string? After = null, int Limit = Slice.DefaultSize) : IQuery<Slice<ManagedUser>>
{
    /// <summary>Any part of a name, an email address or a username.</summary>
    public string? Contains { get; init; }

    public string? Role { get; init; }

    public bool? Banned { get; init; }

    /// <summary>Whether they have an email address that is not verified.</summary>
    public bool? Unverified { get; init; }

    public bool? SecondFactor { get; init; }

    internal bool HasFilter => !string.IsNullOrWhiteSpace(Contains + Role) || (Banned ?? Unverified ?? SecondFactor) is not null;
}

internal sealed class ListUsersValidator : AbstractValidator<ListUsers>
{
    public ListUsersValidator()
    {
        RuleFor(q => q.Limit).InclusiveBetween(1, Slice.MaxSize);
        RuleFor(q => q.Contains).MaximumLength(320);
    }
}

// These comparisons become SQL, where they compare bytes; the overloads that name a culture cannot be translated.
#pragma warning disable CA1309, CA1310
internal sealed class ListUsersHandler(IAuthDbContext db, DeclaredFields fields, FactorHolders factors)
    : IRequestHandler<ListUsers, Result<Slice<ManagedUser>>>
{
    private const string AfterEveryCharacter = "\U0010FFFF";

    public async Task<Result<Slice<ManagedUser>>> Handle(ListUsers query, CancellationToken ct)
    {
        var everyone = db.Users.AsNoTracking().IgnoreAutoIncludes();
        var (users, after, search) = (UserFilters.Apply(everyone, query, factors), query.After ?? "", query.Search?.Trim() ?? "");
        if (search.Length == 0)
        {
            // New ids begin with their time, so this is newest first.
            var page = after.Length == 0 ? users : users.Where(u => string.Compare(u.Id, after) < 0);
            return await Slice.ReadAsync(page.OrderByDescending(u => u.Id), query.Limit, u => ManagedUser.Of(u, fields), u => u.Id, ct);
        }

        var first = Login.KeyOf(search);
        var end = first + AfterEveryCharacter;
        var logins =
            from login in query.HasFilter ? db.Logins.Where(l => users.Any(u => u.Id == l.UserId)) : db.Logins
            where string.Compare(login.Key, first) >= 0 && string.Compare(login.Key, after) > 0 && string.Compare(login.Key, end) < 0
            // A user whose address and username both match is listed once, at the first.
            where login.UserId != search && !db.Logins.Any(l => l.UserId == login.UserId && string.Compare(l.Key, first) >= 0 && string.Compare(l.Key, login.Key) < 0)
            orderby login.Key
            select new { login.Key, login.UserId };

        // Users may share a contact address, so the id is part of their place in the list.
        var contacts =
            from user in users
            where string.Compare(user.ContactEmail, first) >= 0 && string.Compare(user.ContactEmail, end) < 0 && user.Id != search && user.Email == null
            let place = user.ContactEmail + " " + user.Id
            where string.Compare(place, after) > 0
            orderby place
            select new { Key = place, UserId = user.Id };

        var matches =
            from match in logins.Take(query.Limit + 1).Concat(contacts.Take(query.Limit + 1))
            join user in everyone on match.UserId equals user.Id
            orderby match.Key
            select new { match.Key, User = user };

        var found = await Slice.ReadAsync(matches, query.Limit, match => ManagedUser.Of(match.User, fields), match => match.Key, ct);
        return after.Length == 0 && await users.SingleOrDefaultAsync(u => u.Id == search, ct) is { } exact
            ? found with { Items = [ManagedUser.Of(exact, fields), .. found.Items] }
            : found;
    }
}
