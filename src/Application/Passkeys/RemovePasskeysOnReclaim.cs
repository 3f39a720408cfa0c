using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Passkeys;

/// <summary>Security keys stay: a mailbox alone never removes a second factor.</summary>
internal sealed class RemovePasskeysOnReclaim(IAuthDbContext db) : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct) => raised.Event is AddressReclaimed { User.Id: var userId }
        ? db.Passkeys.Where(p => p.UserId == userId && !p.IsSecondFactor).ExecuteDeleteAsync(ct)
        : Task.CompletedTask;
}
