using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Admin;

/// <summary>Replaces all of a user's roles.</summary>
[RequiresRecentSignIn]
public sealed record SetUserRoles(string Id, string[] Roles) : UserChange(Id);

internal sealed class SetUserRolesValidator : UserChangeValidator<SetUserRoles>
{
    public SetUserRolesValidator() => RuleFor(c => c.Roles).Present().RoleNames();
}

internal sealed class SetUserRolesHandler(IAuthDbContext db) : UserChangeHandler<SetUserRoles>(db)
{
    protected override async ValueTask<Result> ApplyAsync(SetUserRoles command, User user, CancellationToken ct)
    {
        if (!command.Roles.Contains(Roles.Admin) && !await Db.CanLoseAdminAsync(user, ct)) return UserErrors.LastAdmin;
        user.SetRoles(command.Roles);
        return Result.Success;
    }
}
