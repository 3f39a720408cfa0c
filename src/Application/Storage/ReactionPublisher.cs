using MediatR;

namespace Auth.Application.Storage;

/// <summary>
/// Calls handlers one after another. Our own act through the database context, which keeps their statements in order.
/// An application's may act outside it, so the rows are written first, as <see cref="UserEventRaised"/> promises.
/// </summary>
internal sealed class ReactionPublisher(Lazy<IAuthDbContext> db) : INotificationPublisher
{
    public async Task Publish(IEnumerable<NotificationHandlerExecutor> handlers, INotification notification, CancellationToken ct)
    {
        foreach (var handler in handlers)
        {
            var isOurs = handler.HandlerInstance.GetType().Assembly == typeof(ReactionPublisher).Assembly;
            if (!isOurs && notification is UserEventRaised) await db.Value.WriteNowAsync(ct);
            await handler.HandlerCallback(notification, ct);
        }
    }
}
