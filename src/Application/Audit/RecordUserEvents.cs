using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Audit;
using Auth.Domain.Text;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Audit;

internal sealed class RecordUserEvents(AuditLog log) : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        log.Record(AuditLog.TypeOf(raised.Event.GetType()), raised.Event.User.Id, raised.Event.Detail);
        return Task.CompletedTask;
    }
}
