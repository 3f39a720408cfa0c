using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Admin;

/// <summary>Signs everyone out, the caller too.</summary>
[RequiresRole(Roles.Admin)]
public sealed record EndEverySession : IRequest<Result>;

internal sealed class EndEverySessionHandler(IAuthDbContext db, SessionTable sessions, AuditLog audit, IPublisher publisher)
    : IRequestHandler<EndEverySession, Result>
{
    public async Task<Result> Handle(EndEverySession command, CancellationToken ct)
    {
        await db.InTransactionAsync(async () =>
        {
            await publisher.Publish(new EverySessionEnding(), ct);
            audit.Record("every_session_ended", userId: null, $"{await sessions.EndEveryAsync(ct)} sessions");
            await db.SaveChangesAsync(ct);
        }, ct);
        return Result.Success;
    }
}
