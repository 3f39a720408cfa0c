using Auth.Application.Access;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Applications;

/// <summary>Without this, the old cookie of a deleted user would make them anew, and signing everyone out would miss those who have not come yet.</summary>
internal sealed class CutOffUnseenSessions(IAuthDbContext db, Lazy<Adoptions> adoptions)
    : INotificationHandler<UserEventRaised>, INotificationHandler<EverySessionEnding>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct) =>
        raised.Event is UserDeleted { User: var user } ? CutOffAsync(user.Id, user.IsMirrored, ct) : Task.CompletedTask;

    public Task Handle(EverySessionEnding ending, CancellationToken ct) => CutOffAsync(userId: null, isMirrored: false, ct);

    private async Task CutOffAsync(string? userId, bool isMirrored, CancellationToken ct)
    {
        var isInUse = isMirrored || await db.Set<SeenSession>().AnyAsync(ct) || await db.ApiKeys.AnyAsync(k => k.Scope == KeyHolder.ApplicationScope, ct);
        if (isInUse) await adoptions.Value.CutOffAsync(userId, ct);
    }
}
