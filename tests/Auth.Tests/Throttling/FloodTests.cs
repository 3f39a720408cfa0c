using Auth.Tests.Harness;

namespace Auth.Tests.Throttling;

public class FloodTests
{
    [Theory, OnBothDatabases]
    public async Task One_client_cannot_mail_any_number_of_strangers_and_users_still_get_their_links(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__Registrations=2");
        var mira = await server.RegisterVerifiedAsync();

        foreach (var email in new[] { "a@example.test", "b@example.test", "c@example.test", mira.Email })
        {
            (await server.NewClient().PostAsync("v1/magic-links", new { email })).ShouldBe(202);
        }

        (await server.Mail.AllAsync()).Where(mail => mail.Message.Subject!.StartsWith("Sign in", StringComparison.Ordinal)).Select(mail => mail.To)
            .Should().BeEquivalentTo("a@example.test", "b@example.test", mira.Email);
    }

    [Theory, OnBothDatabases]
    public async Task Failures_that_cost_nothing_cannot_fill_the_audit_log(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__AddressFailures=1");

        for (var i = 0; i < 15; i++)
        {
            (await server.NewClient().PostAsync("v1/magic-links/complete", new { token = "made-up" })).ShouldFailWith(400, "invalid_token");
        }

        (await server.Database.CountAsync("auth_audit")).Should().Be(10);
    }
}
