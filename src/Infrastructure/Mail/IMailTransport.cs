using MimeKit;

namespace Auth.Infrastructure.Mail;

/// <summary>Takes a finished mail out of the server.</summary>
public interface IMailTransport
{
    /// <summary>Says where mail goes, without any password.</summary>
    string Destination { get; }

    Task SendAsync(string id, MimeMessage mail, CancellationToken ct);

    /// <summary>Throws if mail could not be sent now. Sends none.</summary>
    Task ProbeAsync(CancellationToken ct);
}
