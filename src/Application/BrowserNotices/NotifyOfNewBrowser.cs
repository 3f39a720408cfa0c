using Auth.Application.Access;
using Auth.Application.Mail;
using Auth.Application.Sessions;
using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Application.Texts;
using Auth.Application.Throttling;
using Auth.Domain.Users;
using MediatR;

namespace Auth.Application.BrowserNotices;

/// <summary>A sign-in that an application passes on is left out, since the browser's cookie does not come with it.</summary>
/// <param name="settings">Null where the module is not loaded.</param>
internal sealed class NotifyOfNewBrowser(
    IAuthDbContext db, ICaller caller, Mailer mailer, Readers readers, Throttle throttle, Limits limits, PublicUrl url, BrowserNoticeSettings? settings = null)
    : INotificationHandler<UserEventRaised>
{
    private const string Template = "new-browser";

    public async Task Handle(UserEventRaised raised, CancellationToken ct)
    {
        if (settings is not { Enabled: true } || raised.Event is not SignedIn { CameWithUser: false, User: { Email: { } to, EmailVerifiedAt: not null } user }) return;
        if (caller.ApiKey is not null || caller.HasSignedInBefore(user.BrowserMark)) return;
        if (await throttle.CountWithinAsync(db, limits.Mail(to, Template), ct) is not null) return;

        var language = readers.Of(user);
        var device = DeviceName.In(language, DeviceName.Known(caller.Header("User-Agent")));
        mailer.QueueIn(language, expiresAt: null, Template, to, ("device", device), ("address", $"{caller.Address}"), ("help", url.To("forgot-password")));
    }
}
