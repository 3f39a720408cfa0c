using Auth.Application.Audit;
using Auth.Application.Outbox;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Hooks;

internal sealed class QueueNoticeOnChange(IEnumerable<IUserEventListener> listeners, OutboxWriter outbox, DeclaredFields fields, TimeProvider clock)
    : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        var happened = raised.Event;
        if (listeners.Any() && TypeOf(happened) is { } type)
        {
            var provider = happened is SignedIn or AccountLinked ? happened.Detail : null;
            outbox.Add(UserNotice.Kind, new UserNotice(type, clock.GetUtcNow(), UserView.Of(happened.User, fields), provider)
            {
                Change = AuditLog.TypeOf(happened.GetType()),
                Banned = happened.User.IsBanned,
            });
        }

        return Task.CompletedTask;
    }

    private static string? TypeOf(UserEvent happened) => happened switch
    {
        UserCreated => "user.created",
        ProfileChanged or UsernameChanged or EmailVerified or EmailChanged or RolesChanged { CameWithUser: false } or UserBanned or UserUnbanned => "user.updated",
        UserDeleted => "user.deleted",
        SignedIn => "user.signed_in",
        SignedOut => "user.signed_out",
        AccountLinked => "account.linked",
        _ => null,
    };
}
