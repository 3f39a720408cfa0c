using Auth.Application.Passwords;
using Auth.Application.Storage;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.EmailCodes;

/// <summary>Otherwise a reset link and a mailed code would add up to a whole sign-in.</summary>
/// <param name="factors">Null where the module is not loaded.</param>
internal sealed class SuspendFactorOnReset(EmailFactors? factors = null) : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct) => raised.Event switch
    {
        PasswordReset reset => SetAsync(reset.User, isSuspended: true, ct),
        SignedIn { Detail: SignInWithCredentials.ProviderId, HasSecondFactor: true } signIn => SetAsync(signIn.User, isSuspended: false, ct),
        _ => Task.CompletedTask,
    };

    private Task SetAsync(User user, bool isSuspended, CancellationToken ct) =>
        factors?.Of(user).ExecuteUpdateAsync(set => set.SetProperty(f => f.IsSuspended, isSuspended), ct) ?? Task.CompletedTask;
}
