using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;

namespace Auth.Application.Admin;

/// <summary>Something that an administrator does to one user.</summary>
[RequiresRole(Roles.Admin)]
public abstract record UserChange(string Id) : IChangesUser, IRequest<Result>;

internal abstract class UserChangeValidator<TChange> : AbstractValidator<TChange>
    where TChange : UserChange
{
    protected UserChangeValidator() => RuleFor(c => c.Id).Required();
}

internal abstract class UserChangeHandler<TChange>(IAuthDbContext db) : IRequestHandler<TChange, Result>
    where TChange : UserChange
{
    protected IAuthDbContext Db => db;

    public async Task<Result> Handle(TChange command, CancellationToken ct)
    {
        var result = Result.Success;
        await db.InTransactionAsync(async () =>
        {
            result = await db.Users.FindAsync([command.Id], ct) is { } user ? await ApplyAsync(command, user, ct) : UserErrors.NotFound;
            if (result.Error is null) await db.SaveChangesAsync(ct);
        }, ct);
        return result;
    }

    /// <summary>Runs in the transaction that then saves the user. Refuse before writing anything.</summary>
    protected abstract ValueTask<Result> ApplyAsync(TChange command, User user, CancellationToken ct);
}
