using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.SignIn;

/// <summary>Second factors stay: a mailbox alone never removes one.</summary>
internal sealed class RemoveMethodsOnReclaim(IAuthDbContext db) : INotificationHandler<UserEventRaised>
{
    public async Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        if (raised.Event is not AddressReclaimed { User.Id: var userId }) return;
        await db.Accounts.Where(a => a.UserId == userId).ExecuteDeleteAsync(ct);
    }
}
