using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Auth.Application.ApiKeys;

/// <summary>An administrator's keys outlive her role and her account, since back ends depend on them. Whoever removed her is told which.</summary>
internal sealed partial class AccountForKeysOnDeparture(IAuthDbContext db, AuditLog audit, ILogger<AccountForKeysOnDeparture> logger)
    : INotificationHandler<UserEventRaised>
{
    public async Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        if (raised.Event is not (UserDeleted or RolesChanged { IsDemotion: true })) return;

        var maker = raised.Event.User;
        foreach (var key in await db.ApiKeys.Where(k => k.CreatedBy == maker.Id).ToListAsync(ct))
        {
            if (raised.Event is UserDeleted && maker.IsBanned)
            {
                // The ban goes with the user, and the key would start to work again.
                db.ApiKeys.Remove(key);
                audit.Record("api_key_revoked", userId: null, $"{key.Name} ({key.Id})");
            }
            else
            {
                audit.Record("api_key_orphaned", userId: null, $"{key.Name} ({key.Id}), made by {maker.Id}");
                LogOrphaned(key.Name, key.Id, maker.Id);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The API key {Name} ({Id}) still works, although its creator {UserId} is no longer an administrator. "
        + "If they still hold it, revoke it with: auth-server api-keys revoke {Id}")]
    private partial void LogOrphaned(string name, string id, string userId);
}
