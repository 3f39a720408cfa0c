using Auth.Application.Outbox;
using Auth.Application.Texts;
using Auth.Domain.Users;

namespace Auth.Application.Mail;

/// <summary>A mail as it waits in the outbox.</summary>
public sealed record QueuedMail(string Template, string To, IReadOnlyDictionary<string, string> Values)
{
    public const string Kind = "mail";

    /// <summary>When the mail's link stops working, after which it is no longer worth sending.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>The tag of its reader's language. Null for the default.</summary>
    public string? Language { get; init; }
}

/// <summary>Queues mail in the current unit of work, so that it is sent only if the change is stored.</summary>
public sealed class Mailer(OutboxWriter outbox)
{
    /// <summary>Not a parameter, since the constructor is public and the type is not.</summary>
    internal Readers? Readers { get; init; }

    /// <summary>The mail leaves after the next save. An imported address that is no single mailbox gets none.</summary>
    public void Queue(string template, string? to, params (string Name, string Value)[] values) => QueueIn(language: null, expiresAt: null, template, to, values);

    /// <param name="language">Null for that of the recipient, as far as this request knows them.</param>
    internal void QueueIn(Language? language, DateTimeOffset? expiresAt, string template, string? to, params (string Name, string Value)[] values)
    {
        if (EmailAddress.ParseOrNull(to) is not { } address) return;

        var mail = new QueuedMail(template, address.Value, values.ToDictionary(v => v.Name, v => v.Value));
        outbox.Add(QueuedMail.Kind, mail with { ExpiresAt = expiresAt, Language = (language ?? Readers?.OfMailTo(address.Value))?.Tag });
    }
}
