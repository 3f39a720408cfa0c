using Auth.Application.Outbox;
using Auth.Domain.Users;

namespace Auth.Application.Mail;

/// <summary>A mail as it waits in the outbox.</summary>
public sealed record QueuedMail(string Template, string To, IReadOnlyDictionary<string, string> Values)
{
    public const string Kind = "mail";

    /// <summary>When the mail's link stops working, after which it is no longer worth sending.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }
}

/// <summary>Queues mail in the current unit of work, so that it is sent only if the change is stored.</summary>
public sealed class Mailer(OutboxWriter outbox)
{
    /// <summary>The mail leaves after the next save. An imported address that is no single mailbox gets none.</summary>
    public void Queue(string template, string? to, params (string Name, string Value)[] values) => QueueUntil(null, template, to, values);

    internal void QueueUntil(DateTimeOffset? expiresAt, string template, string? to, params (string Name, string Value)[] values)
    {
        if (EmailAddress.ParseOrNull(to) is not { } address) return;
        outbox.Add(QueuedMail.Kind, new QueuedMail(template, address.Value, values.ToDictionary(v => v.Name, v => v.Value)) { ExpiresAt = expiresAt });
    }
}
