using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using Auth.Tests.Admin;
using Auth.Tests.Harness;

namespace Auth.Tests.Applications;

public class KeyWallTests
{
    [Theory, OnBothDatabases]
    public async Task Each_kind_of_key_opens_its_own_routes_and_no_others(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (app, admin) = (await Backend.OfAsync(server), await server.SignInAdminAsync());
        var adminKey = await admin.NewBackEndAsync();
        var paths = (await admin.GetAsync("v1/openapi.json")).Json!["paths"]!.AsObject();
        var routes = paths.SelectMany(path => path.Value!.AsObject().Select(verb => (Method: verb.Key.ToUpperInvariant(), Path: path.Key["/api/auth/".Length..]))).ToList();

        foreach (var (method, path) in routes.Where(route => route.Path.StartsWith("v1/admin/", StringComparison.Ordinal)).Should().HaveCountGreaterThan(15).And.Subject)
        {
            (await app.Client.SendAsync(method, path)).ShouldFailWith(403, "wrong_scope");
        }

        foreach (var (method, path) in routes.Where(route => route.Path.StartsWith("v1/application/", StringComparison.Ordinal)).Should().HaveCount(14).And.Subject)
        {
            (await adminKey.SendAsync(method, path)).ShouldFailWith(403, "wrong_scope");
            (await admin.SendAsync(method, path)).ShouldBe(401);
            (await server.NewClient().SendAsync(method, path)).ShouldBe(401);
        }

        (await admin.PostAsync("v1/admin/api-keys", new { name = "Reports", scope = "write" })).ShouldFailWith(400, "validation_failed");
        (await server.Database.CountAsync($"auth_api_keys WHERE hash = '{RandomToken.Hash(app.Key)}'")).Should().Be(0, "an older release must not find it");
    }

    [Theory, OnBothDatabases]
    public async Task The_key_changes_no_administrator_and_starts_nothing_that_is_one(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (app, root) = (await Backend.OfAsync(server), await server.RegisterAdminAsync());
        var (own, token) = (await server.SignInAsync(root), RandomToken.Create());
        var (before, handle) = ((await own.GetAsync("v1/me")).Text, SessionHandle.Of(token).Value);
        (await app.TryStartAsync(root.Id, handle)).ShouldBe(201).Text.Should().NotContain("token");

        foreach (var client in new[] { app.Relay(handle), new(server.BaseUrl) { Bearer = token }, new(server.BaseUrl) { Cookies = { ["authjs.session-token"] = token } } })
        {
            foreach (var route in new[] { "v1/admin/users", "v1/me" }) (await client.GetAsync(route)).ShouldBe(401);
            foreach (var page in new[] { "admin/users", "account" }) (await client.GetAsync(page)).Location.Should().Contain("signin");
        }

        var user = $"v1/application/users/{root.Id}";
        (await app.Client.DeleteAsync(user)).ShouldFailWith(403, "forbidden");
        (await app.Client.PutAsync($"{user}/password", new { currentPassword = root.Password, newPassword = "quince meadow lantern" })).ShouldFailWith(403, "forbidden");
        (await app.Client.PostAsync("v1/application/users", new { id = root.Id, email = "new@example.test", password = root.Password })).ShouldFailWith(403, "forbidden");
        (await app.Client.PostAsync("v1/application/users", new { id = "9", email = "new@example.test", password = root.Password, roles = "admin" })).ShouldBe(400);
        (await app.Client.GetAsync($"{user}/sessions")).Json!.AsArray().Should().ContainSingle();
        (await app.Client.DeleteAsync($"{user}/sessions")).ShouldBe(204);

        (await app.IsLiveAsync(handle)).Should().BeFalse();
        (await own.GetAsync("v1/me")).ShouldBe(200).Text.Should().Be(before);
    }

    [Theory, OnBothDatabases]
    public async Task An_application_s_user_claims_no_login_and_has_no_way_in_of_ours(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (app, admin, token) = (await Backend.OfAsync(server), await server.SignInAdminAsync(), RandomToken.Create());
        (await app.TryStartAsync("1", SessionHandle.Of(token).Value)).ShouldBe(201);
        var handle = await app.StartAsync("2");

        foreach (var bearer in new[] { token, handle }) (await new TestClient(server.BaseUrl) { Bearer = bearer }.GetAsync("v1/me")).ShouldBe(401);
        (await new Backend(server, "key.application.wrong").Relay(handle).GetAsync("account")).ShouldBe(401);
        (await admin.PutAsync("v1/admin/users/1/password", new { newPassword = TestAuthServer.Password })).ShouldFailWith(403, "managed_elsewhere");

        var namesake = await server.RegisterAsync("shared@example.test");
        (await app.IsLiveAsync(SessionHandle.Of((await server.SignInAsync(namesake)).Bearer!).Value)).Should().BeFalse("it is not the application's session");
        (await app.AdoptsAsync(namesake.Id)).Should().BeFalse();

        List<string> found = [];
        for (var after = ""; after is not null;)
        {
            var page = (await admin.GetAsync($"v1/admin/users?search=shared@&limit=1&after={Uri.EscapeDataString(after)}")).ShouldBe(200);
            found.Add(page["items.0.id"]);
            after = (string?)page.Json!["next"];
        }

        found.Should().Equal(namesake.Id, "1", "2");
    }

    [Theory, OnBothDatabases]
    public async Task Only_a_key_says_whose_request_it_is_and_without_that_users_share_no_limit(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__AddressFailures=2");
        var app = await Backend.OfAsync(server);
        async Task<int> GuessAsync() => (await app.TryPasswordAsync(RandomToken.Create(), "a wrong guess", RandomToken.Create())).Status;

        new[] { await GuessAsync(), await GuessAsync(), await GuessAsync() }.Should().Equal(401, 401, 401);
        app.Client.Headers["X-Auth-Client-Address"] = "203.0.113.9";
        new[] { await GuessAsync(), await GuessAsync(), await GuessAsync() }.Should().Equal(401, 401, 429);

        (await new TestClient(server.BaseUrl) { Headers = { ["X-Auth-Client-Address"] = "203.0.113.9" } }.SignInAsync("nobody", "a wrong guess")).ShouldBe(401);
    }
}
