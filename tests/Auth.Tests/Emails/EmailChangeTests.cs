using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Emails;

public class EmailChangeTests
{
    private const string NewEmail = "mira@new.test";

    [Theory, OnBothDatabases]
    public async Task The_link_ends_when_the_session_that_asked_for_it_expires(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Session__MaxAge=00:05:00");
        var link = await server.MailEmailChangeAsync(await server.SignInAsync(await server.RegisterAsync()), NewEmail);

        server.Clock.Advance(TimeSpan.FromMinutes(6));

        (await server.SpendAsync("email-changes", link.Token)).ShouldFailWith(400, "invalid_token");
    }

    [Theory, OnBothDatabases]
    public async Task No_token_keeps_the_old_address(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await server.MailMagicLinkAsync("mira@example.test");
        var link = await server.MailEmailChangeAsync(await server.SignInAsync(await server.RegisterAsync()), NewEmail);

        (await server.SpendAsync("email-changes", link.Token)).ShouldBe(204);

        (await server.Database.CountAsync("auth_tokens")).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task An_address_changes_once_the_new_one_confirms_and_the_old_one_hears_of_both_steps(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);

        var link = await server.MailEmailChangeAsync(client, NewEmail);

        (await client.GetAsync("v1/me"))["email"].Should().Be(mira.Email);
        (await server.Mail.NextAsync(mira.Email, "was requested")).Message.TextBody.Should().Contain(NewEmail).And.NotContain(link.Token);

        (await server.SpendAsync("email-changes", link.Token)).ShouldBe(204);

        var me = (await client.GetAsync("v1/me")).ShouldBe(200);
        me["email"].Should().Be(NewEmail);
        me.Json!["emailVerified"].Should().NotBeNull();
        (await server.Mail.NextAsync(mira.Email, "was changed")).Message.TextBody.Should().Contain(NewEmail);
        (await server.NewClient().SignInAsync(NewEmail, mira.Password)).ShouldBe(201)["user.id"].Should().Be(mira.Id);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(401);
    }

    [Theory, OnBothDatabases]
    public async Task Links_sent_to_the_old_address_die_with_the_change(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        (string, ReceivedMail)[] old =
        [
            ("email-verifications", await server.Mail.NextAsync(mira.Email, "Verify")),
            ("password-resets", await server.MailResetAsync(mira.Email)),
            ("magic-links", await server.MailMagicLinkAsync(mira.Email)),
        ];

        var link = await server.MailEmailChangeAsync(await server.SignInAsync(mira), NewEmail);
        (await server.SpendAsync("email-changes", link.Token)).ShouldBe(204);

        foreach (var (kind, mail) in old) (await server.SpendAsync(kind, mail.Token)).ShouldFailWith(400, "invalid_token");
    }

    [Theory, OnBothDatabases]
    public async Task Correcting_a_mistyped_address_withdraws_the_link_that_went_to_a_stranger(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var client = await server.SignInAsync(await server.RegisterAsync());
        var mistyped = await server.MailEmailChangeAsync(client, "mria@new.test");

        var corrected = await server.MailEmailChangeAsync(client, NewEmail);
        await server.MailEmailChangeAsync(client, NewEmail);

        (await server.SpendAsync("email-changes", mistyped.Token)).ShouldFailWith(400, "invalid_token");
        (await server.SpendAsync("email-changes", corrected.Token)).ShouldBe(204);
        (await client.GetAsync("v1/me"))["email"].Should().Be(NewEmail);
    }

    [Theory, OnBothDatabases]
    public async Task Of_two_users_who_confirm_one_address_at_once_one_gets_it(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var first = await server.MailEmailChangeAsync(await server.SignInAsync(await server.RegisterAsync()), NewEmail);
        var second = await server.MailEmailChangeAsync(await server.SignInAsync(await server.RegisterAsync("noor@example.test")), NewEmail);

        var replies = await Task.WhenAll(server.SpendAsync("email-changes", first.Token), server.SpendAsync("email-changes", second.Token));

        replies.Single(reply => reply.Status != 204).ShouldFailWith(409, "email_taken");
        (await server.Database.CountAsync($"auth_users WHERE email = '{NewEmail}'")).Should().Be(1);
    }

    [Theory, OnBothDatabases]
    public async Task Asking_for_a_taken_address_does_not_show_that_it_is_taken(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var noor = await server.RegisterAsync("noor@example.test");
        var client = await server.SignInAsync(await server.RegisterAsync());

        var link = await server.MailEmailChangeAsync(client, noor.Email);

        (await server.SpendAsync("email-changes", link.Token)).ShouldFailWith(409, "email_taken");
    }
}
