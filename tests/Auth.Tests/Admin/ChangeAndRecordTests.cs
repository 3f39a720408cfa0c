using Auth.Tests.Cli;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Auth.Tests.Throttling;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Admin;

/// <summary>What an administrator's change does besides, and what is left of it afterwards.</summary>
public class ChangeAndRecordTests
{
    [Theory, OnBothDatabases]
    public async Task A_user_who_is_given_a_new_address_is_mailed_a_link_and_is_never_taken_for_a_squatter(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterVerifiedAsync());
        var passkey = await SoftwareKey.EnrolAsync(server, await server.SignInAsync(mira));

        foreach (var email in new[] { "typo@example.test", "new@example.test" }) (await admin.PatchAsync($"v1/admin/users/{mira.Id}", new { email })).ShouldBe(200);

        var link = await server.Mail.NextAsync("new@example.test", "Verify");
        (await server.NewClient().GetAsync(link.Link)).ShouldBe(200).Text.Should().NotContain("I did not sign up");
        (await server.NewClient().PostAsync("v1/email-verifications/disown", new { link.Token })).ShouldBe(400);
        (await server.SpendAsync("magic-links", (await server.MailMagicLinkAsync("new@example.test")).Token)).ShouldBe(201);
        (await server.NewClient().SignInAsync("new@example.test", mira.Password)).ShouldBe(201);
        (await passkey.SignInAsync(server.NewClient())).ShouldBe(201);
    }

    [Fact]
    public async Task A_listener_can_tell_a_ban_from_an_unban_and_from_any_other_update()
    {
        await using var app = await FakeSystem.StartAsync(_ => Results.Ok());
        await using var server = await TestAuthServer.StartAsync(
            Engine.Sqlite, $"Auth__Hooks__EventsUrl={app.Url}", $"Auth__Hooks__Secret={FakeSystem.Secret}", "Auth__Hooks__Timeout=00:00:15");
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync());

        await admin.PostAsync($"v1/admin/users/{mira.Id}/ban");
        await admin.SetRolesAsync(mira, "staff");
        await admin.DeleteAsync($"v1/admin/users/{mira.Id}/ban");

        await Programs.UntilAsync(async () => await server.Database.CountAsync("auth_outbox") == 0, "the outbox to empty");
        app.Received.Where(post => post["type"] == "user.updated").Select(post => $"{post["data.change"]} {post["data.banned"]}")
            .Should().BeEquivalentTo("user_banned true", "roles_changed true", "user_unbanned false");
    }

    [Theory, OnBothDatabases]
    public async Task Deletion_leaves_only_the_id_in_the_database_and_so_in_exports(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Guesses.BehindProxy);
        await server.MailMagicLinkAsync("first.okafor@example.test");
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync("first.okafor@example.test"));
        await admin.PostAsync($"v1/admin/users/{mira.Id}/ban", new { reason = "Okafor asked for it" });
        await admin.DeleteAsync($"v1/admin/users/{mira.Id}/ban");
        var client = server.ClientAt("203.0.113.7");
        client.Bearer = (await client.SignInAsync(mira.Email, mira.Password))["token"];
        await client.PatchAsync("v1/me", new { username = "okafor", name = "Mira Okafor" });
        await server.SpendAsync("email-changes", (await server.MailEmailChangeAsync(client, "second.okafor@example.test")).Token);

        (await client.DeleteAsync("v1/me")).ShouldBe(204);

        var export = (await new Shell(server.Database).RunAsync("export -")).ShouldExitWith(0).Output;
        export.Should().Contain(mira.Id).And.NotContainEquivalentOf("okafor");
        (await admin.GetAsync($"v1/admin/audit?userId={mira.Id}")).Text.Should().Contain("email_changed").And.NotContain("203.0.113.7");
    }
}
