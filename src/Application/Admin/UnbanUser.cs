using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Admin;

/// <summary>Lifts a ban.</summary>
[RequiresRecentSignIn]
public sealed record UnbanUser(string Id) : UserChange(Id);

internal sealed class UnbanUserValidator : UserChangeValidator<UnbanUser>;

internal sealed class UnbanUserHandler(IAuthDbContext db) : UserChangeHandler<UnbanUser>(db)
{
    protected override ValueTask<Result> ApplyAsync(UnbanUser command, User user, CancellationToken ct)
    {
        user.Unban();
        return new(Result.Success);
    }
}
