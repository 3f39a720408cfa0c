using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Users;

public class SelfServiceTests
{
    [Theory, OnBothDatabases]
    public async Task A_user_edits_name_image_and_username_and_nothing_else(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);

        var edited = await client.PatchAsync("v1/me", new
        {
            name = "Mira Okafor",
            image = "https://example.test/mira.png",
            username = "Mira",
            id = "other",
            email = "other@example.test",
            emailVerified = "2020-01-01T00:00:00Z",
            roles = new[] { "admin" },
        });

        edited.ShouldBe(200).Text.Should().Be((await client.GetAsync("v1/me")).Text);
        (edited["id"], edited["email"], edited["name"], edited["image"]).Should().Be((mira.Id, mira.Email, "Mira Okafor", "https://example.test/mira.png"));
        edited.Json!["emailVerified"].Should().BeNull();
        edited.Json!["roles"]!.AsArray().Should().BeEmpty();
        (await server.NewClient().SignInAsync("mira", mira.Password)).ShouldBe(201);
        await server.Mail.NextAsync(mira.Email, "Your username");

        var cleared = await client.PatchAsync("v1/me", new { image = (string?)null });
        cleared.Json!["image"].Should().BeNull();
        (cleared["name"], cleared["username"]).Should().Be(("Mira Okafor", "Mira"));
    }

    [Theory, OnBothDatabases]
    public async Task A_bad_edit_names_its_field_and_changes_nothing(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await server.NewClient().PostAsync("v1/users", new { username = "noor", password = TestAuthServer.Password });
        var client = await server.SignInAsync(await server.RegisterAsync());
        var before = (await client.GetAsync("v1/me")).Text;
        (object Edit, int Status, string Field)[] edits =
        [
            (new { name = "Two\r\nlines" }, 400, "name"), (new { name = new string('x', 201) }, 400, "name"),
            (new { name = "Mira", image = "javascript:alert(1)" }, 400, "image"),
            (new { name = "Mira", username = "noor@example.test" }, 400, "username"), (new { name = "Mira", username = "NOOR" }, 409, "username"),
        ];

        foreach (var (edit, status, field) in edits)
        {
            (await client.PatchAsync("v1/me", edit)).ShouldBe(status).Json!["errors"]!.AsObject().Select(error => error.Key).Should().Equal(field);
        }

        (await client.GetAsync("v1/me")).Text.Should().Be(before);
    }

    [Theory, OnBothDatabases(true, 401), OnBothDatabases(false, 200)]
    public async Task A_password_change_needs_the_current_one_voids_reset_links_and_may_end_other_sessions(Engine engine, bool endOtherSessions, int otherStatus)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterVerifiedAsync();
        var (client, other, reset) = (await server.SignInAsync(mira), await server.SignInAsync(mira), await server.MailResetAsync(mira.Email));
        Task<Reply> ChangeAsync(string? currentPassword) =>
            client.PutAsync("v1/me/password", new { currentPassword, newPassword = LinkSteps.NewPassword, endOtherSessions });

        (await ChangeAsync(null)).ShouldFailWith(400, "wrong_password");
        (await ChangeAsync("not her password")).ShouldFailWith(400, "wrong_password");
        (await ChangeAsync(mira.Password)).ShouldBe(204);

        (await client.GetAsync("v1/me")).ShouldBe(200);
        (await other.GetAsync("v1/me")).ShouldBe(otherStatus);
        (await server.SpendAsync("password-resets", reset.Token)).ShouldFailWith(400, "invalid_token");
        (await server.NewClient().SignInAsync(mira.Email, LinkSteps.NewPassword)).ShouldBe(201);
        await server.Mail.NextAsync(mira.Email, "Your password");
    }

    [Theory, OnBothDatabases]
    public async Task Deleting_an_account_ends_its_sessions_and_links_and_frees_its_address(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterVerifiedAsync();
        var (client, other, magic) = (await server.SignInAsync(mira), await server.SignInAsync(mira), await server.MailMagicLinkAsync(mira.Email));

        (await client.DeleteAsync("v1/me")).ShouldBe(204);

        (await other.GetAsync("v1/me")).ShouldBe(401);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(401);
        (await server.SpendAsync("magic-links", magic.Token)).ShouldFailWith(400, "invalid_token");
        await server.Mail.NextAsync(mira.Email, "was deleted");
        (await server.RegisterAsync(mira.Email)).Id.Should().NotBe(mira.Id);
    }
}
