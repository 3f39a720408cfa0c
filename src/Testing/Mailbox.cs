using System.Text.RegularExpressions;
using Microsoft.AspNetCore.WebUtilities;
using MimeKit;

namespace Auth.Testing;

/// <summary>A mail that the server has sent.</summary>
/// <param name="Message">The whole of it.</param>
public sealed record ReceivedMail(MimeMessage Message)
{
    /// <summary>The recipient's email address.</summary>
    public string To => Message.To.Mailboxes.Single().Address;

    /// <summary>The plain-text body.</summary>
    public string Text => Message.TextBody ?? "";

    /// <summary>The first link in it.</summary>
    public string Link => Regex.Match(Text, @"https?://\S+").Value;

    /// <summary>The parameter <c>token</c> of that link.</summary>
    public string Token => QueryHelpers.ParseQuery(new Uri(Link).Query)["token"].ToString();
}

/// <summary>The mail files that a server without <c>EMAIL_SERVER</c> writes.</summary>
public sealed class Mailbox(TestDatabase database)
{
    private readonly HashSet<string?> _read = [];

    /// <summary>Waits up to a minute for a mail to this address, with this in its subject, that this mailbox has not returned before.</summary>
    public Task<ReceivedMail> NextAsync(string to, string subjectPart = "") => Programs.EventuallyAsync(
        () => Task.FromResult(Delivered().Find(mail => mail.To == to && mail.Message.Subject!.Contains(subjectPart) && _read.Add(mail.Message.MessageId))),
        $"a mail to {to} about \"{subjectPart}\"");

    /// <summary>Every mail so far, once none is queued.</summary>
    public async Task<List<ReceivedMail>> AllAsync()
    {
        await Programs.UntilAsync(async () => await database.CountAsync("auth_outbox WHERE kind = 'mail'") == 0, "the outbox to empty");
        return Delivered();
    }

    private List<ReceivedMail> Delivered() => Path.Combine(database.Folder, "mail") is var folder && Directory.Exists(folder)
        ? [.. Directory.GetFiles(folder, "*.eml").OrderBy(File.GetLastWriteTimeUtc).Select(file => new ReceivedMail(MimeMessage.Load(file)))]
        : [];
}
