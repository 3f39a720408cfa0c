using Auth.Application.Audit;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Applications;

/// <summary>Ends a user's sessions, also those that we have not seen yet. An administrator loses only those that the application holds.</summary>
/// <param name="Only">The id of the one session to end.</param>
/// <param name="Except">The id of a session to spare.</param>
internal sealed record EndApplicationSessions(string Id, string? Only = null, string? Except = null) : ApplicationCommand, IRequest<Result>;

internal sealed class EndApplicationSessionsValidator : AbstractValidator<EndApplicationSessions>
{
    public EndApplicationSessionsValidator() => RuleFor(c => c.Id).UserId();
}

internal sealed class EndApplicationSessionsHandler(IAuthDbContext db, SessionTable sessions, Adoptions adoptions, AuditLog audit)
    : IRequestHandler<EndApplicationSessions, Result>
{
    public async Task<Result> Handle(EndApplicationSessions command, CancellationToken ct)
    {
        var (id, only, except) = command;
        var reachable = db.Sessions.Where(s => s.UserId == id
            && (s.Key.StartsWith(SessionHandle.DelegatedPrefix) || !db.Users.Any(u => u.Id == id && u.Roles.Contains(Roles.Admin))));
        if (only is not null && !await reachable.AnyAsync(s => s.Id == only, ct)) return SessionErrors.NotFound;

        await db.InTransactionAsync(async () =>
        {
            await adoptions.CutOffAsync(id, ct);
            await sessions.CutOffImportAsync(id, ct);
            await reachable.Where(s => (only == null || s.Id == only) && s.Id != except).ExecuteDeleteAsync(ct);

            // No event, which would mail the user: the application tells them in its own words.
            audit.Record(AuditLog.TypeOf(typeof(SessionsEnded)), id, only is not null ? "one session" : except is null ? "all sessions" : "all other sessions");
            await db.SaveChangesAsync(ct);
        }, ct);
        return Result.Success;
    }
}
