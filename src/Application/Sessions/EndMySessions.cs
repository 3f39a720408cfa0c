using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Sessions;

/// <summary>Ends the signed-in user's other sessions, or all of them.</summary>
public sealed record EndMySessions(bool IncludeCurrent = false) : SensitiveChange, IRequest<Result>;

internal sealed class EndMySessionsValidator : SensitiveChangeValidator<EndMySessions>;

internal sealed class EndMySessionsHandler(IAuthDbContext db, CurrentSession current, SessionTable sessions) : IRequestHandler<EndMySessions, Result>
{
    public async Task<Result> Handle(EndMySessions command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        var spared = command.IncludeCurrent ? null : current.Required.Id;

        user.Raise(new SessionsEnded(user) { Detail = command.IncludeCurrent ? "all sessions" : "all other sessions" });
        await db.InTransactionAsync(async () =>
        {
            await db.SaveChangesAsync(ct);
            await sessions.EndAsync(user.Id, s => s.Id != spared, ct);
        }, ct);
        return Result.Success;
    }
}
