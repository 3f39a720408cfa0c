using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Admin;

/// <summary>Signs a user out everywhere.</summary>
public sealed record EndUserSessions(string Id) : UserChange(Id);

internal sealed class EndUserSessionsValidator : UserChangeValidator<EndUserSessions>;

internal sealed class EndUserSessionsHandler(IAuthDbContext db, SessionTable sessions) : UserChangeHandler<EndUserSessions>(db)
{
    protected override async ValueTask<Result> ApplyAsync(EndUserSessions command, User user, CancellationToken ct)
    {
        user.Raise(new SessionsEnded(user) { Detail = "all sessions" });
        await sessions.EndAsync(user.Id, _ => true, ct);
        return Result.Success;
    }
}
