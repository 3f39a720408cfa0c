using System.Net;
using System.Text.RegularExpressions;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Links;

/// <summary>What holds for every kind of mailed link.</summary>
public class MailedLinkTests
{
    private static readonly Kind[] Kinds =
    [
        new("email-verifications", TimeSpan.FromDays(1), "resend-verification", (server, user) => server.Mail.NextAsync(user.Email, "Verify")),
        new("password-resets", TimeSpan.FromMinutes(30), "forgot-password", (server, user) => server.MailResetAsync(user.Email)),
        new("magic-links", TimeSpan.FromMinutes(10), "signin", (server, user) => server.MailMagicLinkAsync(user.Email)),
        new("email-changes", TimeSpan.FromHours(1), "account",
            async (server, user) => await server.MailEmailChangeAsync(await server.SignInAsync(user), $"new.{user.Email}")),
    ];

    [Theory, OnBothDatabases]
    public async Task A_scanner_that_opens_a_link_spends_nothing_and_gets_no_session(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        foreach (var kind in Kinds)
        {
            var mail = await kind.MailToNewUserAsync(server);
            var scanner = server.NewClient();

            (await scanner.SendAsync("HEAD", mail.Link)).ShouldBe(200);
            var page = (await scanner.GetAsync(mail.Link)).ShouldBe(200);

            page.Header("Referrer-Policy").Should().Be("no-referrer");
            page.Header("Cache-Control").Should().Contain("no-store");
            page.Text.Should().Contain("<button").And.NotContain("<script");
            (await scanner.WhoAmIAsync()).Should().BeNull();
            (await server.SpendAsync(kind.Route, mail.Token)).Status.Should().BeOneOf(201, 204);
        }
    }

    [Theory, OnBothDatabases]
    public async Task One_token_sent_twenty_times_at_once_to_two_instances_succeeds_once(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await using var other = await server.StartAnotherAsync();
        List<(string Route, ReceivedMail Mail)> links = [("magic-links", await server.MailMagicLinkAsync("newcomer@example.test"))];
        foreach (var kind in Kinds) links.Add((kind.Route, await kind.MailToNewUserAsync(server)));

        foreach (var (route, mail) in links)
        {
            var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(i => (i % 2 == 0 ? server : other).SpendAsync(route, mail.Token)));

            replies.Should().ContainSingle(reply => reply.Status < 300, "{0} works once", route);
            foreach (var refused in replies.Where(reply => reply.Status >= 300)) refused.ShouldFailWith(400, "invalid_token");
        }

        (await server.Database.CountAsync("auth_sessions WHERE method = 'magic-link'")).Should().Be(2);
    }

    [Theory, OnBothDatabases]
    public async Task A_link_works_until_its_time_is_up_and_then_says_so_and_offers_a_new_one(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        foreach (var kind in Kinds)
        {
            var mail = await kind.MailToNewUserAsync(server);
            server.Clock.Advance(kind.Lifetime - TimeSpan.FromSeconds(1));
            (await server.NewClient().GetAsync(mail.Link)).ShouldBe(200);

            server.Clock.Advance(TimeSpan.FromSeconds(1));

            (await server.SpendAsync(kind.Route, mail.Token)).ShouldFailWith(400, "token_expired");
            (await server.NewClient().GetAsync(mail.Link)).ShouldBe(400).Text.Should().Contain("has expired").And.Contain(kind.Offer);
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_cut_off_misused_or_spent_token_is_refused_with_a_way_on(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mails = new List<ReceivedMail>();
        foreach (var kind in Kinds) mails.Add(await kind.MailToNewUserAsync(server));

        foreach (var (kind, mail) in Kinds.Zip(mails))
        {
            string[] wrong = [mail.Token[..^1], mail.Token + ".", .. mails.Where(other => other != mail).Select(other => other.Token)];
            foreach (var token in wrong) (await server.SpendAsync(kind.Route, token)).ShouldFailWith(400, "invalid_token");
            foreach (var token in wrong.Concat(["", "%00", "%"]))
            {
                var page = await server.NewClient().GetAsync(mail.Link.Replace(mail.Token, token));
                page.ShouldBe(400).Text.Should().Contain("no longer works").And.Contain(kind.Offer);
            }
        }

        foreach (var (kind, mail) in Kinds.Zip(mails))
        {
            (await server.SpendAsync(kind.Route, mail.Token)).Status.Should().BeOneOf([201, 204], "being misused does not spend a token");
            (await server.SpendAsync(kind.Route, mail.Token)).ShouldFailWith(400, "invalid_token");
            (await server.NewClient().GetAsync(mail.Link)).ShouldBe(400).Text.Should().Contain(kind.Offer);
        }
    }

    [Theory, OnBothDatabases]
    public async Task Tokens_are_in_neither_the_database_nor_the_log(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        foreach (var kind in Kinds)
        {
            var mail = await kind.MailToNewUserAsync(server);
            await server.NewClient().GetAsync(mail.Link);

            var stored = (await server.Database.QueryAsync("SELECT * FROM auth_tokens")).SelectMany(row => row);

            mail.Token.Should().HaveLength(43);
            string.Join(' ', stored).Should().Contain(mail.To).And.NotContain(mail.Token);
            server.Log.Text.Should().NotContain(mail.Token);
        }
    }

    [Theory, OnBothDatabases]
    public async Task Known_and_unknown_addresses_get_the_same_answer(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        await using var closed = await server.StartAnotherAsync("Auth__Registration__Enabled=false");
        var client = closed.NewClient();
        Func<string, Task<Reply>>[] requests =
        [
            email => client.PostAsync("v1/password-resets", new { email }),
            email => client.PostAsync("v1/email-verifications", new { email }),
            email => client.PostAsync("v1/magic-links", new { email }),
            email => client.PostFormAsync("forgot-password", new { email }),
            email => client.PostFormAsync("resend-verification", new { email }),
            email => client.PostFormAsync("signin/email", new { email }),
        ];

        foreach (var request in requests)
        {
            var (known, unknown) = (await request(mira.Email), await request("nobody@example.test"));

            known.Status.Should().BeLessThan(400);
            (unknown.Status, unknown.Text, unknown.Location).Should().Be((known.Status, known.Text, known.Location));
            unknown.Headers.Keys.Should().BeEquivalentTo(known.Headers.Keys);
        }

        (await server.Mail.AllAsync()).Should().HaveCount(1 + requests.Length).And.OnlyContain(mail => mail.To == mira.Email);
    }

    [Theory, OnBothDatabases]
    public async Task Both_parts_of_a_mail_hold_the_same_link_to_the_public_url_whatever_signs_it_carries(Engine engine)
    {
        const string Email = "o'neil+a&b%41@example.test", Callback = "/shop?q=a+b&off=5%25";
        await using var server = await TestAuthServer.StartAsync(engine, "AUTH_URL=https://app.example.test/login");
        var client = server.NewClient();
        (client.Headers["Host"], client.Headers["X-Forwarded-Host"]) = ("elsewhere.test", "elsewhere.test");

        (await client.PostAsync("v1/magic-links", new { email = Email, callbackUrl = Callback })).ShouldBe(202);

        var mail = await server.Mail.NextAsync(Email, "Sign in");
        mail.Link.Should().StartWith("https://app.example.test/login/callback/email?");
        WebUtility.HtmlDecode(Regex.Match(mail.Message.HtmlBody!, "href=\"([^\"]+)\"").Groups[1].Value).Should().Be(mail.Link);
        var query = QueryHelpers.ParseQuery(new Uri(mail.Link).Query);
        query["email"].ToString().Should().Be(Email);
        var signedIn = await server.NewClient().PostFormAsync("callback/email", new { token = mail.Token, callbackUrl = query["callbackUrl"] });
        signedIn.Location.Should().Be($"https://app.example.test{Callback}");
    }

    [Theory, OnBothDatabases]
    public async Task Text_that_could_be_read_as_several_recipients_is_refused(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        string[] lists =
        [
            "a@example.test,b@example.test", "a@example.test\r\nBcc: b@example.test", "\"a@example.test\"@other.test", "A <a@example.test>",
            "a@example.test\uFF0Cb@example.test", "=?utf-8?q?b=40other.test?=@example.test",
        ];

        foreach (var email in lists)
        {
            foreach (var route in new[] { "v1/magic-links", "v1/password-resets", "v1/email-verifications", "v1/users" })
            {
                (await server.NewClient().PostAsync(route, new { email, password = TestAuthServer.Password })).ShouldFailWith(400, "validation_failed");
            }
        }

        (await server.Mail.AllAsync()).Should().BeEmpty();
    }

    private sealed record Kind(string Route, TimeSpan Lifetime, string AskAgainAt, Func<TestAuthServer, TestUser, Task<ReceivedMail>> MailAsync)
    {
        public string Offer => $"href=\"/api/auth/{AskAgainAt}\">Get a new link";

        public async Task<ReceivedMail> MailToNewUserAsync(TestAuthServer server) => await MailAsync(server, await server.RegisterAsync($"{Route}@example.test"));
    }
}
