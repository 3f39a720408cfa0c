using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Sessions;

/// <summary>Ends every session that came with the request.</summary>
[EndsSession]
public sealed record SignOut : IRequest<Result>;

internal sealed class SignOutHandler(IAuthDbContext db, CurrentSession current, SessionTable sessions) : IRequestHandler<SignOut, Result>
{
    public async Task<Result> Handle(SignOut command, CancellationToken ct)
    {
        var rows = await current.Rows.TakeAsync(current.Required, ct);
        db.Sessions.RemoveRange(rows.Select(row => row.Session));
        foreach (var user in rows.Select(row => row.User).Distinct()) user.Raise(new SignedOut(user));

        await db.InTransactionAsync(async () =>
        {
            await sessions.CutOffPresentedAsync(ct);
            await db.SaveChangesAsync(ct);
        }, ct);
        return Result.Success;
    }
}
