using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Application.Texts;
using Auth.Application.Throttling;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.Mail;

/// <summary>Tells owners of each change that an intruder would make, so that they can object.</summary>
internal sealed class NotifyOwnerOnChange(IAuthDbContext db, Mailer mailer, Readers readers, Throttle throttle, Limits limits, PublicUrl url)
    : INotificationHandler<UserEventRaised>
{
    public async Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        var happened = raised.Event;
        var to = happened is EmailChanged changed ? changed.OldEmail : happened.User.Email;
        if (to is null || TemplateFor(happened) is not { } template) return;

        // Anyone can register another person's address, and then cause notices at will.
        if (await throttle.CountWithinAsync(db, limits.Mail(to, template), ct) is not null) return;
        mailer.QueueIn(readers.Of(happened.User), expiresAt: null, template, to, ("detail", happened.Detail ?? ""), ("help", url.To("forgot-password")));
    }

    private static string? TemplateFor(UserEvent happened) => happened switch
    {
        PasswordChanged or PasswordReset => "password-changed",
        EmailChangeRequested => "email-change-requested",
        EmailChanged => "email-changed",
        UsernameChanged => "username-changed",
        SessionsEnded => "sessions-ended",
        UserDeleted => "account-deleted",
        SecondFactorAdded or SignInMethodAdded or AccountLinked { CameWithUser: false } => "method-added",
        SecondFactorRemoved or SignInMethodRemoved or AccountUnlinked => "method-removed",
        RecoveryCodesReplaced => "recovery-codes-replaced",
        _ => null,
    };
}
