using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Admin;

/// <summary>Reads a user, with their ways to sign in and their sessions.</summary>
[RequiresRole(Roles.Admin)]
public sealed record GetUser(string Id) : IQuery<UserDetail>;

/// <summary>All that an administrator sees of one user.</summary>
/// <param name="ThrottledUntil">Set while wrong passwords or codes hold the user's sign-ins back.</param>
public sealed record UserDetail(ManagedUser User, SignInMethods Methods, IReadOnlyList<SessionSummary> Sessions, DateTimeOffset? ThrottledUntil)
{
    /// <summary>The names of the API keys that the user made, which outlive their role and their account.</summary>
    public IReadOnlyList<string> ApiKeys { get; init; } = [];
}

internal sealed class GetUserValidator : AbstractValidator<GetUser>
{
    public GetUserValidator() => RuleFor(q => q.Id).Required();
}

internal sealed class GetUserHandler(IAuthDbContext db, UserMethods methods, DeclaredFields fields, TimeProvider clock)
    : IRequestHandler<GetUser, Result<UserDetail>>
{
    public async Task<Result<UserDetail>> Handle(GetUser query, CancellationToken ct)
    {
        if (await db.Users.FindAsync([query.Id], ct) is not { } user) return UserErrors.NotFound;

        var (now, keys) = (clock.GetUtcNow(), Limits.KeysOf(user));
        var waits = await db.Throttles.Where(t => keys.Contains(t.Key) && t.BlockedUntil > now).Select(t => t.BlockedUntil).ToListAsync(ct);
        return new UserDetail(
            ManagedUser.Of(user, fields), await methods.OfAsync(user, ct), await SessionSummary.ListAsync(db.Sessions, user.Id, currentId: null, now, ct), waits.Max());
    }
}
