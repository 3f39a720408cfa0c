using Auth.Application.Storage;
using Auth.Infrastructure.Storage;
using Auth.Tests.Cli;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Admin;

public class KeyMakerTests
{
    [Theory, OnBothDatabases]
    public async Task A_key_and_the_keys_that_it_makes_never_change_their_maker_and_stop_while_she_is_banned(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (root, mira) = (await server.SignInAdminAsync(), await server.RegisterAdminAsync("mira@example.test"));
        var key = await (await server.SignInAsync(mira)).NewBackEndAsync();
        var (child, her) = (await key.NewBackEndAsync(), $"v1/admin/users/{mira.Id}");
        (string Method, string Route, object? Body)[] changes =
        [
            ("PUT", "/roles", new { roles = new[] { "admin" } }), ("DELETE", "/ban", null), ("PATCH", "", new { email = "else@example.test" }),
            ("PUT", "/password", new { newPassword = LinkSteps.NewPassword }), ("DELETE", "/second-factors", null), ("DELETE", "/throttle", null), ("DELETE", "", null),
        ];

        await root.SetRolesAsync(mira);
        foreach (var (backEnd, (method, route, body)) in new[] { key, child }.SelectMany(backEnd => changes.Select(change => (backEnd, change))))
        {
            (await backEnd.SendAsync(method, her + route, body)).ShouldFailWith(403, "forbidden");
        }

        (await key.GetAsync(her)).ShouldBe(200)["apiKeys.0"].Should().Be("Billing");
        await root.PostAsync($"{her}/ban");
        foreach (var backEnd in new[] { key, child }) (await backEnd.GetAsync("v1/admin/users")).ShouldBe(401);
        var listed = await root.GetAsync("v1/admin/api-keys");
        listed.Column("createdBy").Should().Equal(mira.Id, mira.Id);
        listed.Column("suspended").Should().Equal("true", "true");
    }

    [Theory, OnBothDatabases("set-roles"), OnBothDatabases("delete")]
    public async Task Whoever_demotes_or_deletes_an_administrator_is_told_which_keys_live_on(Engine engine, string verb)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (root, mira) = (await server.SignInAdminAsync(), await server.RegisterAdminAsync("mira@example.test"));
        await (await server.SignInAsync(mira)).NewBackEndAsync();

        var outcome = (await new Shell(server.Database).RunAsync($"users {verb} {mira.Email}")).ShouldExitWith(0);

        var listed = await root.GetAsync("v1/admin/api-keys");
        outcome.Errors.Should().ContainAll("Billing", listed["0.id"]);
        listed["0.orphaned"].Should().Be("true");
        (await root.GetAsync("v1/admin/audit?type=api_key_orphaned"))["items.0.detail"].Should().ContainAll("Billing", mira.Id);
    }

    [Theory, OnBothDatabases]
    public async Task What_version_1_0_stored_is_brought_in_line_from_its_audit_log(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var root = await server.RegisterAdminAsync();
        var (admin, mira, gone) = (await server.SignInAsync(root), await server.RegisterVerifiedAsync(), await server.RegisterAsync("gone@example.test"));
        await (await admin.NewBackEndAsync()).NewBackEndAsync();
        await admin.PatchAsync($"v1/admin/users/{mira.Id}", new { email = "new@example.test" });
        await admin.DeleteAsync($"v1/admin/users/{gone.Id}");
        await server.Database.QueryAsync("UPDATE auth_api_keys SET created_by = NULL; UPDATE auth_users SET had_verified_email = false; "
            + $"UPDATE auth_audit SET detail = 'gone@example.test' WHERE user_id = '{gone.Id}'");

        await using var scope = server.Services.CreateAsyncScope();
        await Backfill.RunAsync(scope.ServiceProvider.GetRequiredService<IAuthDbContext>(), CancellationToken.None);

        (await admin.GetAsync("v1/admin/api-keys")).Column("createdBy").Should().Equal(root.Id, root.Id);
        (await admin.GetAsync("v1/admin/audit")).Text.Should().NotContain("gone@");
        (await server.Database.QueryAsync("SELECT id FROM auth_users WHERE had_verified_email")).Single().Should().Equal(mira.Id);
    }
}
