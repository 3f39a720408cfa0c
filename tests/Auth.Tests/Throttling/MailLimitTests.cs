using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Throttling;

public class MailLimitTests
{
    private const int Allowed = 5;

    [Theory, OnBothDatabases]
    public async Task Past_the_limit_the_answer_is_the_same_and_the_links_already_sent_stay_valid(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await using var other = await server.StartAnotherAsync();

        foreach (var kind in new[] { "password-resets", "magic-links", "email-verifications" })
        {
            var user = await server.RegisterAsync($"{kind}@example.test");
            var welcome = await server.Mail.NextAsync(user.Email, "Verify");

            var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(i =>
                (i % 2 == 0 ? server : other).NewClient().PostAsync($"v1/{kind}", new { email = i % 3 == 0 ? user.Email.ToUpperInvariant() : user.Email })));

            replies.Select(reply => (reply.Status, reply.Text)).Distinct().Should().Equal((202, ""));
            var links = (await server.Mail.AllAsync()).FindAll(mail => mail.To == user.Email && mail.Token != welcome.Token);
            links.Should().HaveCount(Allowed);
            (await server.SpendAsync(kind, links[0].Token)).Status.Should().BeOneOf(201, 204);
        }
    }

    [Theory, OnBothDatabases]
    public async Task When_the_links_that_filled_the_limit_expire_a_new_one_can_be_had(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__Mails=1", "Auth__Links__PasswordReset=00:05:00");
        var mira = await server.RegisterVerifiedAsync();
        await server.MailResetAsync(mira.Email);
        await server.MailMagicLinkAsync(mira.Email);

        foreach (var (kind, mailsSoFar) in new[] { ("password-resets", 4), ("magic-links", 5) })
        {
            server.Clock.Advance(TimeSpan.FromMinutes(5));
            await server.NewClient().PostAsync($"v1/{kind}", new { email = mira.Email });

            (await server.Mail.AllAsync()).Should().HaveCount(mailsSoFar);
        }
    }

    [Theory, OnBothDatabases]
    public async Task Requests_for_an_unregistered_address_do_not_hold_back_its_first_verification_mail(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__Mails=1");
        await server.NewClient().PostAsync("v1/email-verifications", new { email = "mira@example.test" });

        await server.RegisterAsync("mira@example.test");

        (await server.Mail.AllAsync()).Should().ContainSingle();
    }

    [Theory, OnBothDatabases]
    public async Task Whoever_registers_another_persons_address_cannot_flood_it_with_notices(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        for (var round = 0; round < Allowed + 2; round++)
        {
            var squatter = await server.SignInAsync(await server.RegisterAsync());
            foreach (var reply in await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => squatter.DeleteAsync("v1/me/sessions")))) reply.ShouldBe(204);
            (await squatter.DeleteAsync("v1/me")).ShouldBe(204);
        }

        (await server.Mail.AllAsync()).CountBy(mail => mail.Message.Subject!).Select(kind => kind.Value).Should().Equal(Allowed, Allowed, Allowed);
    }

    [Theory, OnBothDatabases]
    public async Task One_account_cannot_mail_any_number_of_addresses_by_asking_to_move_to_them(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__Mails=1");
        var client = await server.SignInAsync(await server.RegisterAsync());

        await server.MailEmailChangeAsync(client, "first@example.test");
        await server.MailEmailChangeAsync(client, "second@example.test");

        (await client.PutAsync("v1/me/email", new { newEmail = "third@example.test" })).ShouldBeThrottled();
    }
}
