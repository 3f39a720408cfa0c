using System.Globalization;
using Auth.Application.Settings;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using SmtpServer.Protocol;

namespace Auth.Tests.Mail;

public class SmtpTests
{
    private static readonly string Login = $"{Uri.EscapeDataString(SmtpPeer.User)}:{Uri.EscapeDataString(SmtpPeer.Password)}";

    [Theory, OnBothDatabases]
    public async Task A_mail_arrives_with_text_and_html_parts_and_its_link_works(Engine engine)
    {
        await using var smtp = new SmtpPeer();
        await using var server = await TestAuthServer.StartAsync(engine, $"EMAIL_SERVER=smtp://127.0.0.1:{smtp.Port}", SmtpPeer.Sender);

        var mira = await server.RegisterAsync();

        var (mail, recipient, _, _) = await smtp.FirstAsync();
        (recipient, mail.To, mail.Message.From.ToString()).Should().Be((mira.Email, mira.Email, "\"Orchard\" <no-reply@orchard.test>"));
        mail.Message.Body!.ContentType.MimeType.Should().Be("multipart/alternative");
        mail.Message.HtmlBody.Should().Contain($"href=\"{mail.Link}\"");
        (await server.SpendAsync("email-verifications", mail.Token)).ShouldBe(204);
    }

    [Theory]
    [InlineData(false, "smtp://{0}@127.0.0.1:{1}")]
    [InlineData(true, "smtps://{0}@127.0.0.1:{1}")]
    [InlineData(true, "smtp://{0}@127.0.0.1:{1}?secure=true")]
    [InlineData(false, "smtp://mailer@orchard.test:p@ss:w%2Frd%251@127.0.0.1:{1}")]
    public async Task Mail_goes_over_TLS_with_a_login_to_a_server_with_a_private_authority(bool isImplicit, string url)
    {
        using var authority = new PrivateAuthority();
        await using var smtp = new SmtpPeer(endpoint => endpoint.Certificate(authority.Issue()).IsSecure(isImplicit).AuthenticationRequired());
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite,
            $"EMAIL_SERVER={string.Format(CultureInfo.InvariantCulture, url, Login, smtp.Port)}", SmtpPeer.Sender, $"Auth__Mail__CaFile={authority.PemFile}");

        await server.RegisterAsync();

        var delivery = await smtp.FirstAsync();
        (delivery.WasEncrypted, delivery.User).Should().Be((true, SmtpPeer.User));
    }

    [Theory]
    [InlineData("no authority", "certificate")]
    [InlineData("another authority", "certificate")]
    [InlineData("another host", "certificate")]
    [InlineData("expired", "certificate")]
    [InlineData("no STARTTLS", "STARTTLS")]
    [InlineData("wrong password", "authentication")]
    public async Task Mail_waits_and_the_log_says_why_when_the_server_cannot_be_trusted_or_refuses_the_login(string fault, string reason)
    {
        using PrivateAuthority authority = new(), other = new();
        var certificate = fault switch
        {
            "another authority" => other.Issue(),
            "another host" => authority.Issue("192.0.2.1"),
            "expired" => authority.Issue(daysLeft: -1),
            "no STARTTLS" => null,
            _ => authority.Issue(),
        };
        await using var smtp = new SmtpPeer(endpoint => (certificate is null ? endpoint : endpoint.Certificate(certificate)).AllowUnsecureAuthentication());
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, SmtpPeer.Sender,
            $"EMAIL_SERVER=smtp://{Login}{(fault == "wrong password" ? "x" : "")}@127.0.0.1:{smtp.Port}?requireTLS=true",
            $"Auth__Mail__CaFile={(fault == "no authority" ? "" : authority.PemFile)}");

        await server.RegisterAsync();

        await server.FirstFailureAsync();
        server.Log.Text.Should().ContainEquivalentOf(reason).And.NotContainAny(SmtpPeer.Password, Login);
        smtp.Received.Should().BeEmpty();
        (await server.Database.CountAsync("auth_outbox")).Should().Be(1);
    }

    [Fact]
    public async Task A_mailbox_that_does_not_exist_is_given_up_and_a_refusal_that_may_pass_is_not()
    {
        await using var smtp = new SmtpPeer();
        smtp.Refusal = to => to.StartsWith("gone", StringComparison.Ordinal)
            ? new SmtpResponse(SmtpReplyCode.MailboxUnavailable, "5.1.1 no such user")
            : new SmtpResponse(SmtpReplyCode.Unavailable, "4.7.1 greylisted");
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"EMAIL_SERVER=smtp://127.0.0.1:{smtp.Port}", SmtpPeer.Sender);
        await server.RegisterAsync("gone@example.test");
        await server.Mail.AllAsync();
        var mira = await server.RegisterAsync();
        await server.FirstFailureAsync();

        smtp.Refusal = _ => null;
        server.Clock.Advance(TimeSpan.FromMinutes(1));

        await server.Mail.AllAsync();
        smtp.Received.Select(delivery => delivery.Recipient).Should().Equal(mira.Email);
        server.Log.Text.Should().Contain("no such mailbox");
    }

    [Theory]
    [InlineData("mira@bücher.test", "mira@xn--bcher-kva.test")]
    [InlineData("jürgen@example.test", "jürgen@example.test")]
    public async Task An_address_beyond_ASCII_gets_its_mail(string email, string recipient)
    {
        await using var smtp = new SmtpPeer();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"EMAIL_SERVER=smtp://127.0.0.1:{smtp.Port}", SmtpPeer.Sender);

        await server.RegisterAsync(email);

        var delivery = await smtp.FirstAsync();
        delivery.Recipient.Should().Be(recipient);
        delivery.Mail.Message.TextBody.Should().Contain(email);
    }

    [Fact]
    public async Task A_bad_mail_setting_stops_the_server_and_is_named()
    {
        (string[] Settings, string Named)[] mistakes =
        [
            (["EMAIL_SERVER=127.0.0.1:25", SmtpPeer.Sender], "EMAIL_SERVER"),
            (["EMAIL_SERVER=smtp://user:hunter#2@127.0.0.1:25", SmtpPeer.Sender], "EMAIL_SERVER"),
            (["EMAIL_SERVER=smtp://127.0.0.1:25"], "EMAIL_FROM"),
            ([$"Auth__Mail__CaFile={Path.Combine(Machine.RepositoryRoot, "global.json")}"], "Auth__Mail__CaFile"),
        ];

        foreach (var (settings, named) in mistakes)
        {
            var start = () => TestAuthServer.StartAsync(Engine.Sqlite, settings);
            (await start.Should().ThrowAsync<SetupException>()).Which.Message.Should().Contain(named).And.NotContain("hunter");
        }
    }
}
