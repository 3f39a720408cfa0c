using System.Net;
using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using MailKit.Net.Smtp;
using Microsoft.Extensions.Logging;
using MimeKit;

namespace Auth.Infrastructure.Mail;

internal sealed partial class SmtpTransport(MailServer server, MailSettings settings, ILogger<SmtpTransport> logger) : IMailTransport
{
    public string Destination => server.ToString();

    public async Task SendAsync(string id, MimeMessage mail, CancellationToken ct)
    {
        using var client = new SmtpClient();
        await ConnectAsync(client, ct);

        var format = FormatOptions.Default.Clone();
        format.International = mail.To.Mailboxes.Concat(mail.From.Mailboxes).Any(mailbox => !Ascii.IsValid(mailbox.LocalPart));
        try
        {
            // MailKit would send such an address raw, and a domain beyond ASCII too, without having announced that to the server.
            if (!format.International) client.Capabilities &= ~SmtpCapabilities.UTF8;
            if (format.International && !client.Capabilities.HasFlag(SmtpCapabilities.UTF8)) LogNoUtf8(id);
            else await client.SendAsync(format, mail, ct);
        }
        catch (SmtpCommandException refused) when (IsFinal(refused))
        {
            LogRefused(id, (int)refused.StatusCode, refused.ErrorCode == SmtpErrorCode.RecipientNotAccepted ? "no such mailbox, or one that it will not relay to" : "the message is not accepted");
        }

        // The mail is accepted by now, and a failed goodbye must not have it sent again.
        await client.DisconnectAsync(quit: true, ct).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public async Task ProbeAsync(CancellationToken ct)
    {
        using var client = new SmtpClient();
        await ConnectAsync(client, ct);
        await client.DisconnectAsync(quit: true, ct);
    }

    /// <summary>RFC 5321 forbids repeating what got a 5xx. A refused sender or login is the operator's to fix, and the mail waits for that.</summary>
    private static bool IsFinal(SmtpCommandException refused) =>
        (int)refused.StatusCode >= 500 && refused.ErrorCode is SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted;

    private async Task ConnectAsync(SmtpClient client, CancellationToken ct)
    {
        // Revocation lists are fetched over HTTP, which a server behind a firewall often cannot do.
        client.CheckCertificateRevocation = false;
        if (settings.CaFile is not null || server.CertifiedName is not null || server.TrustsAnyCertificate) client.ServerCertificateValidationCallback = IsTrusted;
        if (server.OwnName is not null) client.LocalDomain = server.OwnName;
        if (server.LocalAddress is not null) client.LocalEndPoint = new IPEndPoint(server.LocalAddress, 0);

        await client.ConnectAsync(server.Host, server.Port, server.Security, ct);

        // Like Nodemailer, skip the login at a server that offers none, as a local relay or a mail catcher may not.
        if (server.User is null || !client.Capabilities.HasFlag(SmtpCapabilities.Authentication)) return;
        if (server.AuthMethod is not null) client.AuthenticationMechanisms.IntersectWith([server.AuthMethod]);
        await client.AuthenticateAsync(server.User, server.Password!, ct);
    }

    private bool IsTrusted(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        if (server.TrustsAnyCertificate) return true;
        if (certificate is not X509Certificate2 leaf || chain is null) return false;

        var isNamed = server.CertifiedName is { } name ? leaf.MatchesHostname(name) : !errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch);
        if (!isNamed || settings.CaFile is null) return isNamed && !errors.HasFlag(SslPolicyErrors.RemoteCertificateChainErrors);

        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.CustomTrustStore.ImportFromPemFile(settings.CaFile);
        return chain.Build(leaf);
    }

    [LoggerMessage(LogLevel.Warning, "Mail {Id} is dropped: the SMTP server answered {Status}, {Meaning}.")]
    private partial void LogRefused(string id, int status, string meaning);

    [LoggerMessage(LogLevel.Warning, "Mail {Id} is dropped: an email address in it has letters beyond ASCII before the @, and the SMTP server does not offer SMTPUTF8.")]
    private partial void LogNoUtf8(string id);
}
