using Auth.Application.Storage;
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
