using Auth.Application.Storage;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Tokens;

internal sealed class VoidTokensOnChange(IAuthDbContext db) : INotificationHandler<UserEventRaised>
{
    public Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        // A magic link that was mailed before its address had an account names no user, and would sign in to this one.
        var userId = raised.Event.User.Id;
        var addresses = new[] { raised.Event.User.Email, (raised.Event as EmailChanged)?.OldEmail }.OfType<string>().SelectMany(Login.KeysOf).ToArray();
        var tokens = db.Tokens.Where(t => t.UserId == userId || (t.UserId == null && addresses.Contains(t.Identifier)));
        var voided = raised.Event switch
        {
            PasswordReset or PasswordRevoked or AddressReclaimed or UserBanned or UserDeleted or EmailChanged => tokens,
            PasswordChanged => tokens.Where(t => t.Purpose != TokenPurpose.VerifyEmail),
            EmailChangeRequested { Detail: var wanted } => tokens.Where(t => t.Purpose == TokenPurpose.ChangeEmail && t.Identifier != wanted),
            EmailVerified => tokens.Where(t => t.Purpose == TokenPurpose.VerifyEmail),
            SecondFactorAdded or SecondFactorRemoved => tokens.Where(t => t.Purpose == TokenPurpose.SecondFactor),
            SessionsEnded or SignedOut => tokens.HalfFinished(),
            _ => null,
        };
        return voided is null ? Task.CompletedTask : db.WriteLaterAsync(() => voided.ExecuteDeleteAsync(ct));
    }
}
