using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Applications;

/// <summary>For an application that turns a credentials sign-in into a row of its own, whose token it learns only afterwards.</summary>
internal sealed record RenameApplicationSession(string Handle, SessionTerms Session) : ApplicationCommand, IRequest<Result>;

internal sealed class RenameApplicationSessionValidator : AbstractValidator<RenameApplicationSession>
{
    public RenameApplicationSessionValidator()
    {
        RuleFor(c => c.Handle).Required();
        RuleFor(c => c.Session).Terms();
    }
}

internal sealed class RenameApplicationSessionHandler(IAuthDbContext db, Adoptions adoptions) : IRequestHandler<RenameApplicationSession, Result>
{
    public async Task<Result> Handle(RenameApplicationSession command, CancellationToken ct)
    {
        var (key, renamed) = (new SessionHandle(command.Handle).DelegatedKey, command.Session.ToDelegation());
        var (row, newKey) = (db.Sessions.Where(s => s.Key == key), renamed.Handle.DelegatedKey);
        if (await row.Select(s => s.UserId).SingleOrDefaultAsync(ct) is not { } userId) return SessionErrors.NotFound;

        await adoptions.RememberAsync(userId, renamed, account: null, ct);
        await db.InTransactionAsync(async () =>
        {
            await row.ExecuteUpdateAsync(set => set.SetProperty(s => s.Key, newKey), ct);
            await db.SaveChangesAsync(ct);
        }, ct);
        return Result.Success;
    }
}
