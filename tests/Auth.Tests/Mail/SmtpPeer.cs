using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Auth.Tests.Mail;

/// <summary>A real SMTP server on loopback.</summary>
internal sealed class SmtpPeer : IMessageStore, IMailboxFilter, IAsyncDisposable
{
    public const string Sender = "EMAIL_FROM=Orchard <no-reply@orchard.test>";
    public const string User = "mailer@orchard.test";
    public const string Password = "p@ss:w/rd%1";

    private readonly CancellationTokenSource _stop = new();
    private readonly Task _running;

    public SmtpPeer(Action<EndpointDefinitionBuilder>? configure = null, int? port = null)
    {
        Port = port ?? Programs.FreePort();
        var options = new SmtpServerOptionsBuilder().ServerName("localhost").Endpoint(endpoint =>
        {
            endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, Port));
            configure?.Invoke(endpoint);
        });
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add((IMessageStore)this);
        services.Add((IMailboxFilter)this);
        services.Add(new DelegatingUserAuthenticator((user, password) => (user, password) == (User, Password)));
        _running = new SmtpServer.SmtpServer(options.Build(), services).StartAsync(_stop.Token);
    }

    public int Port { get; }

    public ConcurrentQueue<Delivery> Received { get; } = new();

    /// <summary>What to answer to a recipient in place of accepting it.</summary>
    public Func<string, SmtpResponse?> Refusal { get; set; } = _ => null;

    public async Task<Delivery> FirstAsync() => await Programs.EventuallyAsync(() => Task.FromResult(Received.FirstOrDefault()), "a mail by SMTP");

    public async Task<SmtpResponse> SaveAsync(ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken ct)
    {
        using var bytes = new MemoryStream(buffer.ToArray());
        var mail = new ReceivedMail(await MimeMessage.LoadAsync(bytes, ct));
        Received.Enqueue(new Delivery(mail, transaction.To.Single().AsAddress(), context.Pipe.IsSecure, context.Authentication.User));
        return SmtpResponse.Ok;
    }

    public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken ct) => Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken ct) =>
        Refusal(to.AsAddress()) is { } refusal ? throw new SmtpResponseException(refusal) : Task.FromResult(true);

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        _stop.Dispose();
    }

    public sealed record Delivery(ReceivedMail Mail, string Recipient, bool WasEncrypted, string? User);
}
