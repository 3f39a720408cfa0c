using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Sessions;

internal sealed class EndSessionsOnChange(SessionTable sessions) : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct) => raised.Event switch
    {
        PasswordReset or PasswordRevoked or AddressReclaimed or UserBanned => sessions.EndAsync(raised.Event.User.Id, _ => true, ct),
        PasswordChanged or SecondFactorAdded or SignInMethodAdded => sessions.CutOffImportAsync(raised.Event.User.Id, ct),
        _ => Task.CompletedTask,
    };
}
