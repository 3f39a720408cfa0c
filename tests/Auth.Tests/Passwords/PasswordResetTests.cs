using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Passwords;

public class PasswordResetTests
{
    [Theory, OnBothDatabases]
    public async Task A_reset_sets_the_password_and_ends_every_session_and_every_other_link(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, noor) = (await server.RegisterVerifiedAsync(), await server.RegisterAsync("noor@example.test"));
        var (program, browser, bystander) = (await server.SignInAsync(mira), server.NewClient(), await server.SignInAsync(noor));
        await browser.SignInByFormAsync(mira);
        (await browser.WhoAmIAsync()).Should().Be(mira.Id);
        var (first, second) = (await server.MailResetAsync(mira.Email), await server.MailResetAsync(mira.Email));
        var magic = await server.MailMagicLinkAsync(mira.Email);

        (await server.SpendAsync("password-resets", first.Token)).ShouldBe(204);

        (await program.GetAsync("v1/me")).ShouldBe(401);
        (await browser.WhoAmIAsync()).Should().BeNull();
        (await bystander.GetAsync("v1/me")).ShouldBe(200);
        (await server.SpendAsync("password-resets", second.Token)).ShouldFailWith(400, "invalid_token");
        (await server.SpendAsync("magic-links", magic.Token)).ShouldFailWith(400, "invalid_token");
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(401);
        (await server.NewClient().SignInAsync(mira.Email, LinkSteps.NewPassword)).ShouldBe(201);
        (await server.Mail.NextAsync(mira.Email, "was changed")).Message.TextBody.Should().NotContain(LinkSteps.NewPassword);
    }

    [Theory, OnBothDatabases]
    public async Task A_new_password_that_fails_the_policy_leaves_the_link_usable(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterVerifiedAsync();
        var token = (await server.MailResetAsync(mira.Email)).Token;

        foreach (var (newPassword, reason) in new[] { ("short", "at least 8"), ("password123", "too common") })
        {
            (await server.SpendAsync("password-resets", token, newPassword)).ShouldFailWith(400, "validation_failed")["errors.newPassword.0"].Should().Contain(reason);
            (await server.NewClient().PostFormAsync("reset-password", new { token, newPassword })).ShouldBe(400).Text.Should().Contain(reason).And.Contain(token);
        }

        (await server.SpendAsync("password-resets", token)).ShouldBe(204);
    }

    [Theory, OnBothDatabases]
    public async Task Of_two_reset_links_followed_at_once_only_one_sets_a_password(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterVerifiedAsync();
        string[] tokens = [(await server.MailResetAsync(mira.Email)).Token, (await server.MailResetAsync(mira.Email)).Token];

        var replies = await Task.WhenAll(tokens.Select(token => server.SpendAsync("password-resets", token, newPassword: token)));

        replies.Select(reply => reply.Status).Should().BeEquivalentTo([204, 400]);
        (await server.NewClient().SignInAsync(mira.Email, tokens[Array.FindIndex(replies, reply => reply.Status == 204)])).ShouldBe(201);
    }

    [Fact]
    public async Task A_link_speaks_only_for_the_address_that_it_went_to()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mail = await server.MailResetAsync((await server.RegisterAsync()).Email);

        // A change through the server would void the link as well.
        await server.Database.QueryAsync("UPDATE auth_users SET email = 'mira@new.test'");

        (await server.SpendAsync("password-resets", mail.Token)).ShouldFailWith(400, "invalid_token");
    }

    [Fact]
    public async Task A_missing_token_or_password_is_named_and_a_reset_marks_the_browser_as_the_owners()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (token, browser) = ((await server.MailResetAsync((await server.RegisterAsync()).Email)).Token, server.NewClient());

        var empty = (await browser.PostAsync("v1/password-resets/complete", new { })).ShouldFailWith(400, "validation_failed");
        (await browser.PostAsync("v1/password-resets/complete", new { token, newPassword = LinkSteps.NewPassword })).ShouldBe(204);

        (empty["errors.token.0"], empty["errors.newPassword.0"]).Should().Be(("This is required.", "This is required."));
        browser.Cookies.Should().ContainKey("auth.browser");
    }
}
