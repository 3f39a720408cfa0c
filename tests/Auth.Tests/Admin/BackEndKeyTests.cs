using Auth.Application.Access;
using Auth.Application.ApiKeys;
using Auth.Domain.Tokens;
using Auth.Tests.Harness;
using Auth.WebApi.Api;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Admin;

public class BackEndKeyTests
{
    [Fact]
    public async Task A_read_only_key_opens_every_admin_route_that_reads_and_no_other()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (mira, reader) = (await server.RegisterAsync(), await WithKeyAsync(server, new("reports") { Scope = "read" }));
        var routes = (
            from endpoint in server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            let command = endpoint.Metadata.GetMetadata<CommandRoute>()?.Command
            where command is not null && (command.IsDefined(typeof(RequiresRoleAttribute), true) || command.IsDefined(typeof(RequiresScopeAttribute), true))
            select (Method: endpoint.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods[0], Path: endpoint.RoutePattern.RawText!.Replace("{id}", mira.Id))).ToList();

        routes.Should().HaveCountGreaterThan(30);
        foreach (var (method, path) in routes)
        {
            var reply = await reader.SendAsync(method, path);
            if (method == "GET" && path.Contains("/admin/")) reply.ShouldBe(200);
            else reply.ShouldFailWith(403, "wrong_scope");
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_key_notes_its_use_and_ends_at_its_expiry_with_every_key_that_it_made(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (admin, end) = (await WithKeyAsync(server, new("lasting")), server.Clock.GetUtcNow().AddDays(1));
        var temporary = await WithKeyAsync(server, new("temporary") { ExpiresAt = end.ToOffset(TimeSpan.FromHours(2)) });
        async Task<ApiKeyView> ListedAsync() => (await admin.GetAsync("v1/admin/api-keys")).As<ApiKeyView[]>().Single(key => key.Name == "temporary");
        (await ListedAsync()).LastUsedAt.Should().BeNull();

        var child = server.NewClient();
        child.Bearer = (await temporary.PostAsync("v1/admin/api-keys", new { name = "child" })).ShouldBe(201)["key"];
        server.Clock.Advance(TimeSpan.FromHours(23));
        (await temporary.GetAsync("v1/admin/users")).ShouldBe(200);
        (await ListedAsync()).LastUsedAt.Should().BeCloseTo(server.Clock.GetUtcNow(), TimeSpan.FromSeconds(1));
        (await server.Database.CountAsync($"auth_api_keys WHERE hash = '{RandomToken.Hash(temporary.Bearer!)}'")).Should().Be(0, "version 1.0 would ignore the expiry");

        server.Clock.Advance(TimeSpan.FromHours(1));
        foreach (var ended in new[] { temporary, child }) (await ended.GetAsync("v1/admin/users")).ShouldBe(401);
        (await admin.PostAsync("v1/admin/api-keys", new { name = "late", expiresAt = end })).ShouldFailWith(400, "validation_failed");
    }

    [Theory, OnBothDatabases]
    public async Task With_a_key_the_limits_and_the_records_are_the_end_user_s(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__AddressFailures=2");
        var (mira, key) = (await server.RegisterAsync(), (await WithKeyAsync(server, new("shop") { Scope = "read" })).Bearer!);
        TestClient From(string address, string? bearer) => new(server.BaseUrl)
        {
            Bearer = bearer,
            Headers = { ["X-Auth-Client-Address"] = address, ["X-Auth-Client-Agent"] = "Mozilla/5.0 (Android) Firefox/140" },
        };

        for (var guess = 0; guess < 2; guess++) (await From("203.0.113.7", key).SignInAsync($"nobody{guess}", "wrong")).ShouldBe(401);
        (await From("203.0.113.7", key).SignInAsync(mira.Email, mira.Password)).ShouldBe(429);
        var session = From("2001:db8::9", (await From("203.0.113.8", key).SignInAsync(mira.Email, mira.Password)).ShouldBe(201)["token"]);

        var listed = await session.GetAsync("v1/me/sessions");
        (listed["0.address"], listed["0.device"]).Should().Be(("203.0.113.8", "Firefox on Android"));
        await session.PatchAsync("v1/me", new { name = "Without a key" });
        session.Headers["X-Auth-Key"] = key;
        await session.PatchAsync("v1/me", new { name = "With a key" });
        (await server.Database.QueryAsync("SELECT address FROM auth_audit WHERE type = 'profile_changed' ORDER BY id")).Select(row => row[0])
            .Should().Equal("127.0.0.1", "2001:db8::9");

        (await session.GetAsync("v1/admin/users")).ShouldFailWith(403, "forbidden");
        (await From("203.0.113.9", "key.wrong").SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "unauthenticated");
        (await From("203.0.113.9, 10.0.0.1", key).SignInAsync(mira.Email, mira.Password)).ShouldFailWith(400, "validation_failed");
    }

    private static async Task<TestClient> WithKeyAsync(TestAuthServer server, CreateApiKey key) => new(server.BaseUrl) { Bearer = (await server.SendAsync(key)).Value.Key };
}
