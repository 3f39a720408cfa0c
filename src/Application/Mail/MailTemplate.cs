namespace Auth.Application.Mail;

/// <summary>A module's mail: a subject line, then paragraphs. An operator's file <c>NAME.txt</c> takes its place.</summary>
internal sealed record MailTemplate(string Name, string Text);
