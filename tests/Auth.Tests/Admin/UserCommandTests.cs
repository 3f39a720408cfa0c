using Auth.Tests.Harness;
using Auth.Tests.Import;
using Auth.Tests.Throttling;

namespace Auth.Tests.Admin;

public sealed class UserCommandTests
{
    private const string NewPassword = "quince harbour lantern 7";

    [Theory, OnBothDatabases]
    public async Task A_user_is_created_edited_and_deleted(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var admin = await server.SignInAdminAsync();

        var created = await admin.PostAsync("v1/admin/users", new { email = "Mira@Example.test", username = "mira", name = "Mira", password = NewPassword, roles = new[] { "staff" } });
        var path = $"v1/admin/users/{created.ShouldBe(201)["id"]}";
        var mira = await server.SignInAsync(new TestUser(created["id"], "mira", NewPassword));
        created.Json!["emailVerified"].Should().NotBeNull();
        (await mira.GetAsync("v1/me"))["roles.0"].Should().Be("staff");
        (await admin.PostAsync("v1/admin/users", new { email = "MIRA@example.test" })).ShouldFailWith(409, "email_taken");
        (await admin.PostAsync("v1/admin/users", new { username = "weak", password = "password123" })).ShouldBe(400);
        (await admin.PostAsync("v1/admin/users", new { name = "No login" })).ShouldBe(400);

        (await admin.PatchAsync(path, new { email = "root@example.test" })).ShouldFailWith(409, "email_taken");
        (await admin.PatchAsync(path, new { email = "not an address" })).ShouldBe(400);
        (await admin.PatchAsync(path, new { email = "moved@example.test" })).ShouldBe(200);
        var detail = await admin.GetAsync(path);
        (detail["user.email"], detail["user.name"], detail["user.username"]).Should().Be(("moved@example.test", "Mira", "mira"));
        detail.Json!["user"]!["emailVerified"].Should().BeNull();
        detail.Text.Should().NotContain("$2").And.NotContain(mira.Bearer);

        (await admin.DeleteAsync(path)).ShouldBe(204);
        (await mira.GetAsync("v1/me")).ShouldBe(401);
        (await admin.GetAsync(path)).ShouldFailWith(404, "user_not_found");
        await server.RegisterAsync("moved@example.test");
    }

    [Theory, OnBothDatabases]
    public async Task Roles_and_bans_hold_from_the_next_request(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync());
        var (client, path) = (await server.SignInAsync(mira), $"v1/admin/users/{mira.Id}");

        await admin.SetRolesAsync(mira, "admin");
        (await client.GetAsync("v1/admin/users")).ShouldBe(200);
        await admin.SetRolesAsync(mira);
        (await client.GetAsync("v1/admin/users")).ShouldBe(403);
        foreach (var bad in new[] { "a,b", "", "two words", null }) (await admin.PutAsync($"{path}/roles", new { roles = new[] { bad } })).ShouldBe(400);

        (await admin.PostAsync($"{path}/ban", new { reason = "Spam" })).ShouldBe(204);
        (await client.GetAsync("v1/me")).ShouldBe(401);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(403, "user_banned");
        (await admin.GetAsync(path))["user.banReason"].Should().Be("Spam");

        (await admin.DeleteAsync($"{path}/ban")).ShouldBe(204);
        (await client.GetAsync("v1/me")).ShouldBe(401);
        await server.SignInAsync(mira);
    }

    [Theory, OnBothDatabases]
    public async Task Sessions_end_for_one_user_or_for_all(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync());
        TestClient[] devices = [await server.SignInAsync(mira), await server.SignInAsync(mira)];

        (await admin.DeleteAsync($"v1/admin/users/{mira.Id}/sessions")).ShouldBe(204);
        foreach (var device in devices) (await device.GetAsync("v1/me")).ShouldBe(401);

        var again = await server.SignInAsync(mira);
        (await admin.DeleteAsync("v1/admin/sessions")).ShouldBe(204);
        foreach (var client in new[] { again, admin }) (await client.GetAsync("v1/me")).ShouldBe(401);
    }

    [Theory, OnBothDatabases]
    public async Task A_forced_reset_or_a_set_password_ends_the_old_password_and_its_sessions(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterVerifiedAsync());
        var client = await server.SignInAsync(mira);

        (await admin.PostAsync($"v1/admin/users/{mira.Id}/password-reset")).ShouldBe(204);
        (await client.GetAsync("v1/me")).ShouldBe(401);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(401);
        var mail = await server.Mail.NextAsync(mira.Email, "Reset");
        (await server.NewClient().PostAsync("v1/password-resets/complete", new { token = mail.Token, newPassword = NewPassword })).ShouldBe(204);
        client = await server.SignInAsync(mira with { Password = NewPassword });

        (await admin.PutAsync($"v1/admin/users/{mira.Id}/password", new { newPassword = "password123" })).ShouldBe(400);
        (await admin.PutAsync($"v1/admin/users/{mira.Id}/password", new { newPassword = mira.Password })).ShouldBe(204);
        (await client.GetAsync("v1/me")).ShouldBe(401);
        await server.SignInAsync(mira);

        var noAddress = await admin.PostAsync("v1/admin/users", new { username = "kiosk", password = NewPassword });
        (await admin.PostAsync($"v1/admin/users/{noAddress["id"]}/password-reset")).ShouldFailWith(409, "email_required");
    }

    [Theory, OnBothDatabases]
    public async Task A_user_is_let_back_in_after_a_lost_second_factor_or_a_throttle(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterVerifiedAsync());
        var (lostDevice, path) = (await server.SignInAsync(mira), $"v1/admin/users/{mira.Id}");
        await AuthenticatorApp.EnrolAsync(server, lostDevice);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(401);

        (await admin.DeleteAsync($"{path}/second-factors")).ShouldBe(204);
        (await lostDevice.GetAsync("v1/me")).ShouldBe(401);
        (await admin.GetAsync(path))["methods.recoveryCodes"].Should().Be("0");
        (await admin.DeleteAsync($"{path}/second-factors")).ShouldFailWith(409, "second_factor_not_enrolled");
        await server.SignInAsync(mira);

        await server.NewClient().FailAsync(mira.Email, Guesses.Allowed);
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBeThrottled();
        (await admin.GetAsync(path)).Json!["throttledUntil"].Should().NotBeNull();
        (await admin.DeleteAsync($"{path}/throttle")).ShouldBe(204);
        await server.SignInAsync(mira);
    }

    [Theory, OnBothDatabases]
    public async Task Search_and_paging_list_each_match_once_even_while_users_come_and_go(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var admin = await server.SignInAdminAsync();
        List<string> ids = [];
        foreach (var (email, username) in new[] { ("ann@x.test", "annie"), ("an.b@x.test", null), ("an_c@x.test", null), ("zed@x.test", "Anton"), ("ao@x.test", null), (null, "ånn") })
        {
            server.Clock.Advance(TimeSpan.FromSeconds(1));
            ids.Add((await admin.PostAsync("v1/admin/users", new { email, username })).ShouldBe(201)["id"]);
        }

        foreach (var (search, found) in new (string, int[])[] { ("AN", [1, 2, 0, 3]), ("an_", [2]), ("an.", [1]), ("%", []), ("Å", [5]), (" ann@x.test ", [0]), (ids[4], [4]) })
        {
            (await admin.ColumnOfEveryPageAsync($"v1/admin/users?limit=1&search={Uri.EscapeDataString(search)}", "id"))
                .Should().Equal(found.Select(index => ids[index]), "the search was {0}", search);
        }

        (await admin.ColumnOfEveryPageAsync("v1/admin/users?limit=2", "id")).SkipLast(1).Should().Equal(Enumerable.Reverse(ids));

        var first = await admin.GetAsync("v1/admin/users?limit=2");
        (await admin.DeleteAsync($"v1/admin/users/{ids[4]}")).ShouldBe(204);
        (await admin.GetAsync($"v1/admin/users?limit=2&after={first["next"]}")).Column("id").Should().Equal(ids[3], ids[2]);
        foreach (var limit in new[] { "0", "501", "many" }) (await admin.GetAsync($"v1/admin/users?limit={limit}")).ShouldBe(400);
    }

    [Fact]
    public async Task The_form_changes_the_email_address_of_a_user_whose_username_is_the_old_one()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        server.ImportText("id,email,username\n7,old@example.test,old@example.test");
        var admin = await server.SignInNewUserAsync("admin");

        await admin.PostFormAsync("admin/users/7/profile", new { email = "new@example.test", username = "old@example.test" });

        (await server.UsersAsync())["7"].Should().BeEquivalentTo(new { Email = "new@example.test", Username = (string?)null });
    }

    [Theory, InlineData("7"), InlineData("mira+shop@example.test"), InlineData("auth0|a:b=c")]
    public async Task A_refused_form_keeps_what_was_typed_whatever_the_user_s_id_holds(string id)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        server.ImportText($"id,username\n{id},mira");
        var admin = await server.SignInNewUserAsync("admin");

        var page = await admin.PostFormAsync($"admin/users/{Uri.EscapeDataString(id)}/profile", new { email = "no-at-sign" });

        page.ShouldBe(400).Text.Should().Contain("value=\"no-at-sign\"");
    }
}
