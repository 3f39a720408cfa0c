using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Deletes a user for good, and ends their sessions. The answer is the same for one whom we have not seen.</summary>
internal sealed record DeleteApplicationUser(string Id) : ApplicationCommand, IRequest<Result>;

internal sealed class DeleteApplicationUserValidator : AbstractValidator<DeleteApplicationUser>
{
    public DeleteApplicationUserValidator() => RuleFor(c => c.Id).UserId();
}

internal sealed class DeleteApplicationUserHandler(IAuthDbContext db, Adoptions adoptions) : IRequestHandler<DeleteApplicationUser, Result>
{
    public async Task<Result> Handle(DeleteApplicationUser command, CancellationToken ct)
    {
        var result = Result.Success;
        await db.InTransactionAsync(async () =>
        {
            await adoptions.CutOffAsync(command.Id, ct);
            if (await db.Users.FindAsync([command.Id], ct) is not { } user) await db.SaveChangesAsync(ct);
            else result = user.Roles.Contains(Roles.Admin) ? ApplicationErrors.Administrator : await db.DeleteUserAsync(user, ct);
        }, ct);
        return result;
    }
}
