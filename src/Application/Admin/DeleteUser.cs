using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Admin;

/// <summary>Deletes a user for good, with all that belongs to them.</summary>
public sealed record DeleteUser(string Id) : UserChange(Id);

internal sealed class DeleteUserValidator : UserChangeValidator<DeleteUser>;

internal sealed class DeleteUserHandler(IAuthDbContext db) : UserChangeHandler<DeleteUser>(db)
{
    protected override async ValueTask<Result> ApplyAsync(DeleteUser command, User user, CancellationToken ct) => await Db.DeleteUserAsync(user, ct);
}
