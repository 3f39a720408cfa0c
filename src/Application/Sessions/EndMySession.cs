using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Sessions;

/// <summary>Ends one of the signed-in user's sessions.</summary>
public sealed record EndMySession(string Id) : SensitiveChange, IRequest<Result>;

internal sealed class EndMySessionValidator : SensitiveChangeValidator<EndMySession>;

internal sealed class EndMySessionHandler(IAuthDbContext db, CurrentSession current, SessionTable sessions) : IRequestHandler<EndMySession, Result>
{
    public async Task<Result> Handle(EndMySession command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        if (!await db.Sessions.AnyAsync(s => s.Id == command.Id && s.UserId == user.Id, ct)) return SessionErrors.NotFound;

        user.Raise(new SessionsEnded(user) { Detail = "one session" });
        await db.InTransactionAsync(async () =>
        {
            await db.SaveChangesAsync(ct);
            await sessions.EndAsync(user.Id, s => s.Id == command.Id, ct);
        }, ct);
        return Result.Success;
    }
}
