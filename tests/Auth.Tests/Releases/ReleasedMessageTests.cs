using Auth.Tests.Links;

namespace Auth.Tests.Releases;

/// <summary>What the release had mailed or queued is finished today.</summary>
public class ReleasedMessageTests
{
    [Theory, AfterEachArrival]
    public async Task Every_kind_of_mailed_link_does_its_job(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        var (server, secrets, client) = (site.Server, site.Held.Secrets, site.Server.NewClient());

        (await server.SpendAsync("email-verifications", secrets["verifying link"])).ShouldBe(204);
        (await site.SignInAsync("verifying")).ShouldBe(201).Json!["user"]!["emailVerified"].Should().NotBeNull();

        var token = secrets["disowning link"];
        (await client.PostAsync("v1/email-verifications/disown", new { token })).ShouldBe(204);
        (await site.SignInAsync("disowning")).ShouldFailWith(401, "invalid_credentials");

        (await server.SpendAsync("password-resets", secrets["reset link"])).ShouldBe(204);
        site.ShouldSignIn("resetting", await client.SignInAsync("resetting@example.test", LinkSteps.NewPassword));

        (await server.SpendAsync("email-changes", secrets["email change link"])).ShouldBe(204);
        site.ShouldSignIn("changing", await client.SignInAsync("changed@example.test", TestAuthServer.Password));

        // This user had verified the address, so the link takes no password away.
        site.ShouldSignIn("magic", await server.SpendAsync("magic-links", secrets["magic link"]));
        site.ShouldSignIn("magic", await site.SignInAsync("magic"));

        var stranger = await server.SpendAsync("magic-links", secrets["stranger's magic link"]);
        stranger.ShouldBe(201)["user.email"].Should().Be("stranger@example.test");
    }

    [Theory, AfterEachArrival]
    public async Task The_queued_mail_and_the_queued_event_are_delivered(Engine engine, Arrival arrival)
    {
        await using var site = await UpgradedInstallation.StartAsync(engine, arrival);
        var user = site.Held.Users["queued"];

        // Past the pause after the release's failed attempts.
        site.Server.Clock.Advance(TimeSpan.FromMinutes(1));

        var mail = await site.Server.Mail.NextAsync(user.Email, "Verify");
        var heard = await Programs.EventuallyAsync(
            () => Task.FromResult(site.Application.Received.FirstOrDefault(post => post["type"] == "user.created")),
            "the queued event");
        heard["data.user.id"].Should().Be(user.Id);
        (await site.Server.SpendAsync("email-verifications", mail.Token)).ShouldBe(204);
    }
}
