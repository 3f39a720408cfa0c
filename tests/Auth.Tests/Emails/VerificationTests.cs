using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Emails;

public class VerificationTests
{
    private const string Required = "Auth__Registration__RequireVerifiedEmail=true";
    private const string Email = "mira@example.test";

    [Theory, OnBothDatabases]
    public async Task An_honest_user_who_follows_the_link_is_verified_and_loses_nothing(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        (await client.GetAsync("v1/me")).Json!["emailVerified"].Should().BeNull();

        (await server.SpendAsync("email-verifications", (await server.Mail.NextAsync(Email, "Verify")).Token)).ShouldBe(204);

        ((DateTimeOffset)(await client.GetAsync("v1/me")).ShouldBe(200).Json!["emailVerified"]!).Should().Be(server.Clock.GetUtcNow());
        (await server.NewClient().SignInAsync(Email, mira.Password)).ShouldBe(201);
    }

    [Theory, OnBothDatabases]
    public async Task Where_verification_is_required_the_password_works_only_after_a_first_or_resent_link(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Required);
        var client = server.NewClient();
        (await client.PostAsync("v1/users", new { email = Email, password = TestAuthServer.Password })).ShouldBe(202);
        var first = await server.Mail.NextAsync(Email, "Verify");

        (await client.SignInAsync(Email, "not her password")).ShouldFailWith(401, "invalid_credentials");
        (await client.SignInAsync(Email, TestAuthServer.Password)).ShouldFailWith(403, "email_not_verified");
        (await client.SignInByFormAsync(new TestUser("", Email, TestAuthServer.Password))).Location.Should().EndWith("code=email_not_verified");
        (await client.WhoAmIAsync()).Should().BeNull();

        (await server.SpendAsync("email-verifications", (await server.MailVerificationAsync(Email)).Token)).ShouldBe(204);

        (await client.SignInAsync(Email, TestAuthServer.Password)).ShouldBe(201);
        (await server.SpendAsync("email-verifications", first.Token)).ShouldFailWith(400, "invalid_token");
        (await client.PostAsync("v1/email-verifications", new { email = Email })).ShouldBe(202);
        (await server.Mail.AllAsync()).Should().HaveCount(2, "a verified address needs no further link");
    }

    [Theory, OnBothDatabases]
    public async Task Where_verification_is_required_only_the_mailbox_learns_that_an_address_is_taken(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Required);
        var client = server.NewClient();
        var fresh = await client.PostAsync("v1/users", new { email = Email, password = TestAuthServer.Password });

        var taken = await client.PostAsync("v1/users", new { email = "MIRA@example.test", password = LinkSteps.NewPassword });

        (taken.Status, taken.Text).Should().Be((202, fresh.Text));
        (await server.Mail.NextAsync(Email, "already have an account")).Link.Should().Be($"{server.BaseUrl}/forgot-password");
        (await client.SignInAsync(Email, LinkSteps.NewPassword)).ShouldFailWith(401, "invalid_credentials");
    }

    [Theory, OnBothDatabases]
    public async Task Requiring_verification_asks_new_users_for_an_address_and_spares_old_ones_without(Engine engine)
    {
        await using var before = await TestAuthServer.StartAsync(engine);
        (await before.NewClient().PostAsync("v1/users", new { username = "old", password = TestAuthServer.Password })).ShouldBe(201);
        await using var after = await before.StartAnotherAsync(Required);

        var refused = await after.NewClient().PostAsync("v1/users", new { username = "new", password = TestAuthServer.Password });

        refused.ShouldFailWith(400, "validation_failed")["errors.email.0"].Should().Contain("required");
        (await after.NewClient().SignInAsync("old", TestAuthServer.Password)).ShouldBe(201);
    }
}
