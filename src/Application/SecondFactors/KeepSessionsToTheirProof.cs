using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.SecondFactors;

/// <summary>Sessions read roles afresh, so one that began on a password alone would gain a role that demands a second factor.</summary>
internal sealed class KeepSessionsToTheirProof(SecondFactorSettings settings, SessionTable sessions, CurrentSession current)
    : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct) => raised.Event switch
    {
        RolesChanged { User: var user } when settings.IsRequiredFor(user) => sessions.EndAsync(user.Id, s => !s.HasSecondFactor, ct),
        SecondFactorAdded { IsShown: true, User.Id: var userId } when current.Found?.User.Id == userId => sessions.NoteSecondFactorAsync(current.Required.Id, ct),
        _ => Task.CompletedTask,
    };
}
