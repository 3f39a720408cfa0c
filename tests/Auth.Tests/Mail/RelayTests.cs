using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Auth.Infrastructure.Mail;
using Auth.Tests.Harness;

namespace Auth.Tests.Mail;

/// <summary>Mail keeps to the RFCs, and its settings mean what they mean to Nodemailer.</summary>
public class RelayTests
{
    [Theory]
    [InlineData("RCPT", "550 Unrouteable address", true)]
    [InlineData("RCPT", "553 sorry, that domain isn't in my list", true)]
    [InlineData("RCPT", "554 5.7.1 Relay access denied", true)]
    [InlineData(".", "554 Message rejected", true)]
    [InlineData("RCPT", "451 Try again later", false)]
    [InlineData("RCPT", "530 5.7.0 Authentication required", false)]
    [InlineData("MAIL", "550 Sender not verified", false)]
    public async Task A_permanent_refusal_of_the_recipient_or_the_message_is_final(string command, string answer, bool isFinal)
    {
        using var relay = new PlainRelay(new() { [command] = answer });
        await using var server = await StartAsync(relay);

        await server.RegisterAsync();

        await (isFinal ? server.Mail.AllAsync() : server.FirstFailureAsync());
        (server.Log.Text.Contains($"is dropped: the SMTP server answered {answer[..3]}"), await server.Database.CountAsync("auth_outbox")).Should().Be((isFinal, isFinal ? 0 : 1));
    }

    [Theory, OnBothDatabases]
    public async Task A_mail_whose_link_has_expired_is_dropped_and_a_notice_is_not(Engine engine)
    {
        var port = Programs.FreePort();
        await using var server = await TestAuthServer.StartAsync(engine, $"EMAIL_SERVER=smtp://127.0.0.1:{port}", SmtpPeer.Sender);
        await (await server.SignInAsync(await server.RegisterAsync())).PatchAsync("v1/me", new { username = "mira" });
        await Programs.UntilAsync(() => Task.FromResult(Regex.Count(server.Log.Text, "Delivery of mail") >= 2), "both to fail");

        server.Clock.Advance(TimeSpan.FromDays(2));
        await using var smtp = new SmtpPeer(port: port);
        await Programs.UntilAsync(async () =>
        {
            server.Clock.Advance(TimeSpan.FromSeconds(1));
            return await server.Database.CountAsync("auth_outbox") == 0;
        }, "the outbox to empty");

        smtp.Received.Select(delivery => delivery.Mail.Message.Subject).Distinct().Should().ContainSingle().Which.Should().Contain("username");
        server.Log.Text.Should().Contain("its link expired");
    }

    [Fact]
    public async Task An_address_that_needs_SMTPUTF8_is_not_offered_to_a_server_without_it()
    {
        using var relay = new PlainRelay();
        await using var server = await StartAsync(relay);

        await server.RegisterAsync("josé@example.test");

        await server.Mail.AllAsync();
        relay.Lines.Select(line => line.Split(' ')[0]).Should().Equal("EHLO", "QUIT");
        server.Log.Text.Should().Contain("does not offer SMTPUTF8");
    }

    [Fact]
    public async Task A_server_without_extensions_gets_seven_bits_in_short_lines_and_no_login()
    {
        using var relay = new PlainRelay();
        await using var server = await StartAsync(
            relay, $"EMAIL_SERVER=smtp://me:hush@127.0.0.1:{relay.Port}?name=auth.example.test", "EMAIL_FROM=Bücher <post@bücher.test>", "Auth__Brand__Name=Bücherei 山田");

        await server.NewClient().PostAsync("v1/magic-links", new { email = "anna@müller.example", callbackUrl = $"/{new string('!', 2000)}" });

        await server.Mail.AllAsync();
        relay.Lines.Should().ContainInOrder("EHLO auth.example.test", "MAIL FROM:<post@xn--bcher-kva.test>", "RCPT TO:<anna@xn--mller-kva.example>", ".");
        relay.Lines.Should().OnlyContain(line => Ascii.IsValid(line) && line.Length <= 998);
    }

    [Fact]
    public async Task The_parts_of_the_server_may_come_in_variables_of_their_own()
    {
        using var authority = new PrivateAuthority();
        await using var smtp = new SmtpPeer(endpoint => endpoint.Certificate(authority.Issue()).AuthenticationRequired());
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, "EMAIL_SERVER_HOST=127.0.0.1", $"EMAIL_SERVER_PORT={smtp.Port}", $"EMAIL_SERVER_USER={SmtpPeer.User}",
            $"EMAIL_SERVER_PASSWORD={SmtpPeer.Password}", SmtpPeer.Sender, $"Auth__Mail__CaFile={authority.PemFile}");

        await server.RegisterAsync();

        (await smtp.FirstAsync()).User.Should().Be(SmtpPeer.User);
        server.Log.Text.Should().NotContain("does not read");
    }

    [Theory, InlineData("tls.rejectUnauthorized=false", false), InlineData("tls.servername=192.0.2.1", true)]
    public async Task The_options_for_a_certificate_that_does_not_name_the_host_work(string option, bool hasAuthority)
    {
        using var authority = new PrivateAuthority();
        await using var smtp = new SmtpPeer(endpoint => endpoint.Certificate(authority.Issue("192.0.2.1")));
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, $"EMAIL_SERVER=smtp://127.0.0.1:{smtp.Port}?requireTLS=true&{option}", SmtpPeer.Sender, $"Auth__Mail__CaFile={(hasAuthority ? authority.PemFile : "")}");

        await server.RegisterAsync();

        (await smtp.FirstAsync()).WasEncrypted.Should().BeTrue();
        server.Log.Text.Contains("Warning: EMAIL_SERVER has tls.rejectUnauthorized").Should().Be(!hasAuthority);
    }

    [Fact]
    public async Task A_URL_leads_where_it_leads_Nodemailer()
    {
        string[] urls =
        [
            "smtp://mail.test", "smtps://mail.test", "smtp://mail.test:2525/", "smtps://me%40x.test:p%2Fw:d@mail.test:2465", "smtp://me@x.test:p@ss@mail.test:587",
            "smtp://mail.test?port=25&name=auth.test&pool=true", "smtp://[::1]:1025?ignoreTLS=true", "smtps://mail.test/?tls.rejectUnauthorized=false",
            .. MailServer.ServiceNames.Select(service => $"smtp://me:pw@?service={service}"),
        ];

        var theirs = JsonSerializer.Deserialize<string[]>(await NodeScript.RunAsync("nodemailer-url.js", urls))!;

        urls.Select(url => MailServer.Parse(url, [])).Select(ours =>
            $"{ours.Host}:{ours.Port} tls={ours.ToString().StartsWith("smtps", StringComparison.Ordinal)} login={ours.User}/{ours.Password} name={ours.OwnName} any={ours.TrustsAnyCertificate}".ToLowerInvariant())
            .Should().Equal(theirs.Select(line => line.ToLowerInvariant()));
    }

    [Fact]
    public void A_user_name_without_a_password_gets_a_warning()
    {
        List<string> warnings = [];

        MailServer.Parse("smtp://an-api-key@mail.test", warnings);

        warnings.Should().ContainSingle().Which.Should().Contain("no password").And.NotContain("an-api-key");
    }

    private static Task<TestAuthServer> StartAsync(PlainRelay relay, params string[] settings) =>
        TestAuthServer.StartAsync(Engine.Sqlite, [$"EMAIL_SERVER=smtp://127.0.0.1:{relay.Port}", SmtpPeer.Sender, .. settings]);
}
