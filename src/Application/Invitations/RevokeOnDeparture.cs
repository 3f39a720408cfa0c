using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Invitations;

/// <summary>An administrator who is being shut out could otherwise come back by an invitation of their own.</summary>
/// <param name="settings">Null where the module is not loaded.</param>
internal sealed class RevokeOnDeparture(IAuthDbContext db, InvitationSettings? settings = null) : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct) =>
        settings is not null && raised.Event is (UserBanned or UserDeleted or PasswordReset or PasswordRevoked or AddressReclaimed or RolesChanged { IsDemotion: true }) and { User.Id: var id }
            ? db.Set<Invitation>().Where(i => i.InvitedBy == id).ExecuteDeleteAsync(ct)
            : Task.CompletedTask;
}
