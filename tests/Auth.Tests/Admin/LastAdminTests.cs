using Auth.Tests.Harness;

namespace Auth.Tests.Admin;

public sealed class LastAdminTests
{
    private static readonly Func<TestClient, TestUser, Task<Reply>>[] Removals =
    [
        (client, user) => client.DeleteAsync($"v1/admin/users/{user.Id}"),
        (client, user) => client.PostAsync($"v1/admin/users/{user.Id}/ban"),
        (client, user) => client.PutAsync($"v1/admin/users/{user.Id}/roles", new { roles = new[] { "staff" } }),
    ];

    [Theory, OnBothDatabases]
    public async Task The_last_administrator_stays_and_a_banned_one_does_not_count(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (root, banned) = (await server.RegisterAdminAsync(), await server.RegisterAdminAsync("banned@example.test"));
        var admin = await server.SignInAsync(root);
        (await admin.PostAsync($"v1/admin/users/{banned.Id}/ban")).ShouldBe(204);

        foreach (var remove in Removals) (await remove(admin, root)).ShouldFailWith(409, "last_admin");
        (await admin.DeleteAsync("v1/me", new { currentPassword = root.Password })).ShouldFailWith(409, "last_admin");

        (await admin.DeleteAsync($"v1/admin/users/{banned.Id}/ban")).ShouldBe(204);
        await admin.SetRolesAsync(root);
    }

    [Theory, OnBothDatabases]
    public async Task Of_two_administrators_who_remove_each_other_at_once_one_remains(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await using var other = await server.StartAnotherAsync();
        var survivor = await server.RegisterAdminAsync();

        foreach (var (round, (first, second)) in Removals.SelectMany(a => Removals.Select(b => (a, b))).Index())
        {
            var rival = await server.RegisterAdminAsync($"rival{round}@example.test");
            var (one, two) = (await server.SignInAsync(survivor), await other.SignInAsync(rival));

            var replies = await Task.WhenAll(first(one, rival), second(two, survivor));

            replies.Should().ContainSingle(reply => reply.Status == 204);
            replies.Single(reply => reply.Status != 204).Status.Should().BeOneOf(401, 403, 409);
            (await (replies[0].Status == 204 ? one : two).GetAsync("v1/admin/users")).ShouldBe(200);
            if (replies[1].Status == 204) survivor = rival;
        }
    }
}
