using System.Text.Json;
using Auth.Application.Mail;
using Auth.Application.Outbox;
using Microsoft.Extensions.Logging;
using MimeKit;

namespace Auth.Infrastructure.Mail;

internal sealed partial class MailCourier(
    MailboxAddress sender, MailTemplates templates, IMailTransport transport, TimeProvider clock, ILogger<MailCourier> logger) : ICourier
{
    public string Kind => QueuedMail.Kind;

    public async Task DeliverAsync(string messageId, string json, CancellationToken ct)
    {
        var queued = JsonSerializer.Deserialize<QueuedMail>(json, JsonSerializerOptions.Web)!;
        if (queued.ExpiresAt <= clock.GetUtcNow())
        {
            LogExpired(messageId);
            return;
        }

        var rendered = templates.Render(queued);
        using var mail = new MimeMessage
        {
            From = { sender },
            To = { new MailboxAddress(null, queued.To) },
            Subject = rendered.Subject,
            Date = clock.GetUtcNow(),

            // The same at each attempt, so that a mailbox can drop a repeat.
            MessageId = $"{messageId}@{sender.GetAddress(idnEncode: true).Split('@')[^1]}",
            Headers = { { "Auto-Submitted", "auto-generated" } },
            Body = new BodyBuilder { TextBody = rendered.Text, HtmlBody = rendered.Html }.ToMessageBody(),
        };
        await transport.SendAsync(messageId, mail, ct);
    }

    [LoggerMessage(LogLevel.Warning, "Mail {Id} is dropped: its link expired before it could be sent.")]
    private partial void LogExpired(string id);
}
