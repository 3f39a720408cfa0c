using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;
using MailKit.Security;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.Mail;

/// <summary>The mail server, from <c>EMAIL_SERVER</c> as Nodemailer reads a URL, or from the variables for its parts that Auth.js's manual uses.</summary>
internal sealed partial record MailServer(string Host, int Port, SecureSocketOptions Security, string? User, string? Password)
{
    // They tune Nodemailer's own pool, logs and timers.
    private static readonly string[] Irrelevant =
    [
        "pool", "maxConnections", "maxMessages", "rateDelta", "rateLimit", "debug", "logger", "transactionLog", "connectionTimeout",
        "greetingTimeout", "socketTimeout", "dnsTimeout", "disableFileAccess", "disableUrlAccess", "forceAuth",
    ];

    private static readonly string[] Understood =
        ["service", "host", "port", "secure", "ignoreTLS", "requireTLS", "opportunisticTLS", "name", "localAddress", "authMethod", "servername", "tls.servername", "tls.rejectUnauthorized"];

    private static readonly Dictionary<string, (string Host, int Port)> Services = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Brevo"] = ("smtp-relay.brevo.com", 587),
        ["FastMail"] = ("smtp.fastmail.com", 465),
        ["Gmail"] = ("smtp.gmail.com", 465),
        ["Hotmail"] = ("smtp-mail.outlook.com", 587),
        ["iCloud"] = ("smtp.mail.me.com", 587),
        ["Mailgun"] = ("smtp.mailgun.org", 465),
        ["Mailjet"] = ("in.mailjet.com", 587),
        ["Outlook365"] = ("smtp.office365.com", 587),
        ["Postmark"] = ("smtp.postmarkapp.com", 2525),
        ["Resend"] = ("smtp.resend.com", 465),
        ["SendGrid"] = ("smtp.sendgrid.net", 587),
        ["SES"] = ("email-smtp.us-east-1.amazonaws.com", 465),
        ["Yahoo"] = ("smtp.mail.yahoo.com", 465),
        ["Zoho"] = ("smtp.zoho.com", 465),
    };

    public static IEnumerable<string> ServiceNames => Services.Keys;

    /// <summary>The name to greet the server with.</summary>
    public string? OwnName { get; init; }

    public IPAddress? LocalAddress { get; init; }

    public string? AuthMethod { get; init; }

    /// <summary>The name that the certificate must hold, if that is not <see cref="Host"/>.</summary>
    public string? CertifiedName { get; init; }

    public bool TrustsAnyCertificate { get; init; }

    /// <summary>Null if no mail server is set.</summary>
    public static MailServer? Read(IConfiguration configuration)
    {
        var warnings = SettingsNotes.Of(configuration).Warnings;
        if (configuration.ReadVariable("EMAIL_SERVER") is { } url) return Parse(url, warnings);
        if (configuration.ReadVariable("EMAIL_SERVER_HOST") is not { } host) return null;
        if (Uri.CheckHostName(host) == UriHostNameType.Unknown) throw new SetupException("EMAIL_SERVER_HOST must be a host's name, such as smtp.example.com.");

        var options = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase)
        {
            ["host"] = host,
            ["port"] = configuration.ReadVariable("EMAIL_SERVER_PORT"),
            ["secure"] = configuration.ReadVariable("EMAIL_SERVER_SECURE"),
        };
        var (user, password) = (configuration.ReadVariable("EMAIL_SERVER_USER"), configuration.ReadVariable("EMAIL_SERVER_PASSWORD"));
        return (user is null) == (password is null)
            ? From(options, user, password, portSetting: "EMAIL_SERVER_PORT")
            : throw new SetupException("EMAIL_SERVER_USER and EMAIL_SERVER_PASSWORD go together. Set both, or neither.");
    }

    /// <summary>As in Node, the last @ ends the login: most user names here are addresses, and few people escape them.</summary>
    public static MailServer Parse(string text, ICollection<string> warnings)
    {
        var escaped = EmptyHost().Replace(AtSignInLogin().Replace(text, "%40"), "localhost");
        if (!Uri.TryCreate(escaped, UriKind.Absolute, out var url) || url is not { Scheme: "smtp" or "smtps", Host.Length: > 0, Fragment: "" })
        {
            throw new SetupException("EMAIL_SERVER must be written as smtp://user:password@host:587 or smtps://..., with the password percent-encoded.");
        }

        // A password with an unescaped / or ? ends the host early, and its beginning would be dialled and logged as one.
        var options = QueryHelpers.ParseQuery(url.Query).ToDictionary(option => option.Key, option => option.Value[0], StringComparer.OrdinalIgnoreCase);
        if (url.AbsolutePath.Contains('@') || options.Keys.Any(name => name.Contains('@')))
        {
            throw new SetupException("EMAIL_SERVER has a / or a ? in its password. Write them as %2F and %3F.");
        }

        foreach (var name in options.Keys.Except([.. Understood, .. Irrelevant], StringComparer.OrdinalIgnoreCase))
        {
            warnings.Add($"EMAIL_SERVER has {(OptionName().IsMatch(name) ? $"the option {name}" : "an option")}, which this server does not read.");
        }

        if (!EmptyHost().IsMatch(text)) options["host"] = url.IdnHost;
        if (url.Port > 0) options["port"] = url.Port.ToString(CultureInfo.InvariantCulture);
        if (url.Scheme == "smtps") options["secure"] = "true";

        var login = url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();
        if (login is [{ Length: > 0 }]) warnings.Add("EMAIL_SERVER has a user name but no password, so mail is sent without logging in.");

        var server = login is [var user, var password] ? From(options, user, password) : From(options, null, null);
        if (server.TrustsAnyCertificate) warnings.Add("EMAIL_SERVER has tls.rejectUnauthorized=false, so anyone on the way could read mailed links. Set Auth__Mail__CaFile instead.");
        return server;
    }

    /// <summary>Names the server without its login.</summary>
    public override string ToString() => $"{(Security == SecureSocketOptions.SslOnConnect ? "smtps" : "smtp")}://{Host}:{Port}";

    private static MailServer From(Dictionary<string, string?> options, string? user, string? password, string portSetting = "EMAIL_SERVER's port")
    {
        string? Option(string name) => options.GetValueOrDefault(name) is { Length: > 0 } value ? value : null;
        bool Asks(string name) => Option(name)?.ToLowerInvariant() is "true" or "1";

        var (host, port) = (Option("host") ?? "localhost", Asks("secure") ? 465 : 587);
        if (Option("port") is { } given && !(int.TryParse(given, CultureInfo.InvariantCulture, out port) && port is > 0 and <= ushort.MaxValue))
        {
            throw new SetupException($"{portSetting} must be a number from 1 to 65535.");
        }

        if (Option("service") is { } service && Option("host") is null)
        {
            (host, port) = Services.TryGetValue(service, out var known)
                ? known
                : throw new SetupException($"EMAIL_SERVER names a service that is not one of {string.Join(", ", ServiceNames)}. Write its host and port instead.");
            options["secure"] = null;
        }

        // Mails hold sign-in links, so they leave this machine unencrypted only if the settings say so.
        var isLocal = host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
        var security = Asks("secure") || port == 465 ? SecureSocketOptions.SslOnConnect
            : Asks("ignoreTLS") ? SecureSocketOptions.None
            : Asks("opportunisticTLS") || (isLocal && !Asks("requireTLS")) ? SecureSocketOptions.StartTlsWhenAvailable
            : SecureSocketOptions.StartTls;
        return new MailServer(host, port, security, user, password)
        {
            OwnName = Option("name"),
            LocalAddress = Option("localAddress") is not { } local ? null
                : IPAddress.TryParse(local, out var own) ? own
                : throw new SetupException("EMAIL_SERVER's localAddress must be an IP address."),
            AuthMethod = Option("authMethod")?.ToUpperInvariant(),
            CertifiedName = Option("tls.servername") ?? Option("servername"),
            TrustsAnyCertificate = Option("tls.rejectUnauthorized") is "false" or "0",
        };
    }

    [GeneratedRegex("@(?=[^/?#]*@)")]
    private static partial Regex AtSignInLogin();

    [GeneratedRegex(@"(?<=\Asmtps?://([^/?#]*@)?)(?=/?\?)")]
    private static partial Regex EmptyHost();

    [GeneratedRegex(@"\A[A-Za-z_.]{1,30}\z")]
    private static partial Regex OptionName();
}
