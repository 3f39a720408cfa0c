using System.Net;
using System.Text;
using Auth.Application.Settings;
using Auth.Tests.Links;

namespace Auth.Tests.Mail;

public sealed class TemplateTests : IDisposable
{
    private const string Own = "Grüß dich bei {{app}}\n\nFür {{email}}, gültig {{ lifetime }}.\n\n[Bestätigen]({{link}})\n\nBis bald.\n";

    private readonly string _folder = Directory.CreateTempSubdirectory("auth-templates-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public async Task A_template_takes_the_place_of_the_built_in_one_however_an_editor_saved_it()
    {
        await using var server = await StartAsync();
        (string Text, Encoding Encoding)[] files =
        [
            (Own, new UTF8Encoding(false)), (Own.ReplaceLineEndings("\r\n"), Encoding.UTF8), (Own, Encoding.Unicode),
            (Own.Replace("\n", " \t\n"), Encoding.UTF8), ($"\n\n{Own.Replace("\n\n", "\n")}", Encoding.UTF8),
        ];

        foreach (var (number, (text, encoding)) in files.Index())
        {
            await File.WriteAllTextAsync(Path.Combine(_folder, "verify-email.txt"), text, encoding);
            var user = await server.RegisterAsync($"user{number}@example.test");

            var mail = await server.Mail.NextAsync(user.Email, "");

            mail.Message.Subject.Should().Be("Grüß dich bei Auth");
            mail.Message.TextBody!.ReplaceLineEndings("\n").Should().Be($"Für {user.Email}, gültig 24 hours.\n\nBestätigen:\n{mail.Link}\n\nBis bald.\n");
            mail.Message.HtmlBody.Should().Contain($"href=\"{mail.Link}\"");
        }

        (await server.MailResetAsync("user0@example.test")).Message.Subject.Should().Be("Reset your password for Auth");
    }

    [Fact]
    public async Task An_operator_replaces_the_layout_of_all_mails_or_the_html_of_one()
    {
        await File.WriteAllTextAsync(Path.Combine(_folder, "layout.html"), "<article>{{ content }}</article>");
        await File.WriteAllTextAsync(Path.Combine(_folder, "reset-password.html"), "<a href=\"{{link}}\">{{email}}</a>");
        await using var server = await StartAsync();
        var mira = await server.RegisterAsync();

        var (verify, reset) = (await server.Mail.NextAsync(mira.Email, "Verify"), await server.MailResetAsync(mira.Email));

        verify.Message.HtmlBody.Should().StartWith("<article><p").And.Contain(verify.Link);
        reset.Message.HtmlBody!.Trim().Should().Be($"<a href=\"{reset.Link}\">{mira.Email}</a>");
    }

    [Theory]
    [InlineData("verify_email.txt", "Hello\n\n{{link}}", "verify-email.txt")]
    [InlineData("verify-email.txt", "Hello\n\nThere is nothing to follow.", "{{link}}")]
    [InlineData("verify-email.TXT", "Hello\n\n{{link}}", "verify-email.txt")]
    [InlineData("verify-email.htm", "{{link}}", "is not a template")]
    [InlineData("verify-email.txt", "{{link}}", "{{link}}")]
    [InlineData("magic-link.html", "<p>Nothing to follow.</p>", "{{link}}")]
    [InlineData("layout.html", "<p>Nothing inside.</p>", "{{content}}")]
    [InlineData("password-changed.txt", "Hello {{nmae}}\n\nChanged.", "{{nmae}}")]
    [InlineData("password-changed.txt", "", "subject")]
    [InlineData("verify-email.txt", Own, "UTF-8")]
    public async Task A_template_that_would_spoil_mails_stops_the_server_and_is_named(string file, string text, string mend)
    {
        await File.WriteAllTextAsync(Path.Combine(_folder, file), text, Encoding.Latin1);

        var start = () => StartAsync();

        (await start.Should().ThrowAsync<SetupException>()).Which.Message.Should().Contain(file).And.Contain(mend);
    }

    [Fact]
    public async Task Names_and_addresses_stay_text_in_headers_and_bodies()
    {
        const string App = "<b>Q&A</b> {{link}} \"Café\"", Email = "{{link}}'&lt@example.test";
        await using var server = await StartAsync($"Auth__Brand__Name={App}");
        var client = server.NewClient();
        (await client.PostAsync("v1/users", new { email = Email, password = TestAuthServer.Password, name = "<script>x</script>" })).ShouldBe(201);

        var mail = await server.Mail.NextAsync(Email, "Verify");

        mail.Message.Subject.Should().Be($"Verify your email address for {App}");
        mail.Message.TextBody.Should().Contain($"Confirm that {Email} is");
        mail.Message.HtmlBody.Should().Contain(WebUtility.HtmlEncode(App)).And.Contain(WebUtility.HtmlEncode(Email)).And.NotContainAny("<b>", "<script");
    }

    [Fact]
    public async Task A_mail_never_overstates_how_long_its_link_lasts()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Links__Verification=02:30:00");

        var mira = await server.RegisterAsync();

        (await server.Mail.NextAsync(mira.Email, "Verify")).Text.Should().Contain("for 2 hours");
    }

    private Task<TestAuthServer> StartAsync(params string[] settings) => TestAuthServer.StartAsync(Engine.Sqlite, [$"Auth__Mail__TemplateDirectory={_folder}", .. settings]);
}
