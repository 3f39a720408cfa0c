using System.Text;
using Auth.Domain.ApiKeys;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Admin;

/// <summary>The routes come from the server's own table, so a new one is covered without being listed.</summary>
public sealed class AdminAccessTests
{
    [Theory, OnBothDatabases]
    public async Task Every_admin_route_refuses_strangers_and_ordinary_users_before_it_judges_a_body_or_an_id(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var (user, stranger, forger) = (await server.SignInAsync(mira), server.NewClient(), server.NewClient());
        forger.Bearer = $"{ApiKey.Prefix}made-up";
        var routes = RoutesUnder(server, "v1/admin", mira.Id);

        routes.Should().Contain(("DELETE", $"v1/admin/users/{mira.Id}"));
        foreach (var (method, path) in routes)
        {
            foreach (var (query, body) in Inputs())
            {
                (await stranger.SendAsync(method, path + query, body())).ShouldFailWith(401, "unauthenticated");
                (await forger.SendAsync(method, path + query, body())).ShouldFailWith(401, "unauthenticated");
                (await user.SendAsync(method, path + query, body())).ShouldFailWith(403, "forbidden");
            }
        }

        (await user.GetAsync("v1/me")).ShouldBe(200)["roles"].Should().Be("[]");
    }

    [Fact]
    public async Task Every_admin_page_and_form_sends_strangers_to_sign_in_and_refuses_ordinary_users()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.RegisterAsync();
        var (user, stranger) = (server.NewClient(), server.NewClient());
        await user.SignInByFormAsync(mira);
        var routes = RoutesUnder(server, "admin", mira.Id);

        routes.Should().Contain([("GET", "admin"), ("POST", $"admin/users/{mira.Id}/roles")]);
        foreach (var (method, path) in routes)
        {
            List<Func<TestClient, Task<Reply>>> tries = [.. Inputs().Select(Func<TestClient, Task<Reply>> (input) => client => client.SendAsync(method, path + input.Query, input.Body()))];
            if (method == "POST") tries.Add(client => client.PostFormAsync(path, new { roles = "admin", name = "Mine" }));
            foreach (var send in tries)
            {
                (await send(stranger)).ShouldBe(302).Location.Should().StartWith($"{server.BaseUrl}/signin?callbackUrl=");
                (await send(user)).ShouldBe(403);
            }
        }

        (await user.GetAsync("v1/me")).ShouldBe(200)["roles"].Should().Be("[]");
    }

    [Theory, OnBothDatabases]
    public async Task An_administrator_who_names_nobody_or_sends_nonsense_gets_no_server_error(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var backEnd = await (await server.SignInAdminAsync()).NewBackEndAsync();

        foreach (var (method, path) in RoutesUnder(server, "v1/admin", "no%2Fbody"))
        {
            var reply = await backEnd.SendAsync(method, $"{path}?search=%00&type=%00&userId=%00", new { roles = new[] { "staff" }, newPassword = TestAuthServer.Password });
            if (path.Contains("body")) reply.ShouldBe(404);
            foreach (var (query, body) in Inputs()) (await backEnd.SendAsync(method, path + query, body())).Status.Should().BeLessThan(500, "{0} {1}", method, path);
            reply.Status.Should().BeLessThan(500, "{0} {1}", method, path);
        }
    }

    [Theory, OnBothDatabases]
    public async Task An_API_key_is_stored_hashed_opens_only_admin_routes_and_dies_when_revoked(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var admin = await server.SignInAdminAsync();
        var backEnd = await admin.NewBackEndAsync();
        var listed = await admin.GetAsync("v1/admin/api-keys");

        (await backEnd.PostAsync("v1/admin/users", new { username = "made" })).ShouldBe(201);
        (await admin.GetAsync("v1/admin/audit"))["items.0.actor"].Should().Be($"key:{listed["0.id"]}");
        (await backEnd.GetAsync("v1/me")).ShouldBe(401);
        if (Features.HasForwardAuth) (await backEnd.GetAsync("v1/forward-auth?role=admin")).ShouldBe(401);
        (await backEnd.GetAsync("admin")).ShouldBe(302);
        var stored = (await server.Database.QueryAsync("SELECT * FROM auth_api_keys")).Single();
        string.Join(' ', [listed.Text, .. stored]).Should().Contain("Billing").And.NotContain(backEnd.Bearer![ApiKey.Prefix.Length..]);

        (await admin.DeleteAsync($"v1/admin/api-keys/{listed["0.id"]}")).ShouldBe(204);
        (await backEnd.GetAsync("v1/admin/users")).ShouldBe(401);
    }

    [Fact]
    public async Task Another_site_cannot_use_an_administrators_cookie()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var browser = server.NewClient();
        await browser.SignInByFormAsync(await server.RegisterAdminAsync());
        browser.Headers["Origin"] = "https://elsewhere.test";

        (await browser.PostAsync("v1/admin/api-keys", new { name = "Theirs" })).ShouldFailWith(403, "cross_site_request");
        (await browser.PostFormAsync("admin/api-keys", new { name = "Theirs" })).ShouldBe(403);

        (await server.Database.CountAsync("auth_api_keys")).Should().Be(0);
    }

    private static (string Query, Func<object?> Body)[] Inputs() =>
    [
        ("", () => null),
        ("?limit=-1&days=x", () => new { roles = 7, email = false }),
        ("?limit=1&limit=2", () => new StringContent("{", Encoding.UTF8, "application/json")),
        ("", () => new StringContent("plain")),
    ];

    private static List<(string Method, string Path)> RoutesUnder(TestAuthServer server, string prefix, string realId) =>
    [
        .. from endpoint in server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
           let path = endpoint.RoutePattern.RawText!.Replace("/api/auth/", "")
           where path.StartsWith(prefix, StringComparison.Ordinal)
           from method in endpoint.Metadata.GetRequiredMetadata<HttpMethodMetadata>().HttpMethods
           from concrete in new[] { realId, "nobody" }.Select(id => path.Replace("{id}", id)).Distinct()
           select (method, concrete),
    ];
}
