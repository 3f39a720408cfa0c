using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Audit;

/// <summary>The address or username for each of these ids that is still a user's, since the log itself holds only ids.</summary>
[RequiresRole(Roles.Admin)]
public sealed record NameUsers(string[] Ids) : IQuery<IReadOnlyDictionary<string, string>>;

internal sealed class NameUsersValidator : AbstractValidator<NameUsers>
{
    public NameUsersValidator() => RuleFor(q => q.Ids).NotNull();
}

internal sealed class NameUsersHandler(IAuthDbContext db) : IRequestHandler<NameUsers, Result<IReadOnlyDictionary<string, string>>>
{
    public async Task<Result<IReadOnlyDictionary<string, string>>> Handle(NameUsers query, CancellationToken ct)
    {
        var users = await db.Users.Where(u => query.Ids.Contains(u.Id)).Select(u => new { u.Id, Name = u.Email ?? u.Username ?? u.ContactEmail ?? u.Id }).ToListAsync(ct);
        return users.ToDictionary(user => user.Id, user => user.Name);
    }
}
