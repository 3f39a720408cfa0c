using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Auth.Tests.Harness;
using Auth.WebApi.Api;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Http;

public class ApiDocumentTests
{
    [Theory, OnBothDatabases]
    public async Task The_document_describes_every_route_of_the_JSON_API(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var served =
            from endpoint in server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            where endpoint.Metadata.GetMetadata<CommandRoute>() is not null
            from method in endpoint.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods
            select $"{method.ToLowerInvariant()} {endpoint.RoutePattern.RawText}";

        var reply = (await server.NewClient().GetAsync("v1/openapi.json")).ShouldBe(200);

        var document = reply.Json!;
        document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().Select(operation => $"{operation.Key} {path.Key}"))
            .Should().Contain("post /api/auth/v1/users").And.BeEquivalentTo(served);
        Regex.Matches(reply.Text, "#/components/schemas/([^\"]+)").Select(reference => reference.Groups[1].Value)
            .Should().NotBeEmpty().And.BeSubsetOf(document["components"]!["schemas"]!.AsObject().Select(schema => schema.Key));

        var signIn = document["paths"]!["/api/auth/v1/sessions"]!["post"]!;
        signIn["requestBody"]!["content"]!["application/json"]!["schema"]!["required"]!.AsArray().GetValues<string>().Should().BeEquivalentTo("login", "password");
        signIn["responses"]!["default"]!["content"]!.AsObject().Should().ContainKey("application/problem+json");
        signIn["security"]!.AsArray().Should().BeEmpty();
        document["paths"]!["/api/auth/v1/me"]!["get"]!["security"]![0]!.AsObject().Should().ContainKey("bearer");
    }

    [Fact]
    public async Task The_document_states_limits_failures_and_headers_as_this_server_has_them()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Passwords__MinLength=12");
        var paths = (await server.NewClient().GetAsync("v1/openapi.json")).Json!["paths"]!;
        JsonNode Field(string route, string method, string name) =>
            paths[$"/api/auth/v1/{route}"]![method]!["requestBody"]!["content"]!["application/json"]!["schema"]!["properties"]![name]!;

        ((int?)Field("users", "post", "password")["minLength"], (int?)Field("users", "post", "password")["maxLength"]).Should().Be((12, 256));
        ((int?)Field("me", "patch", "name")["maxLength"]).Should().Be(200);
        ((int?)paths["/api/auth/v1/admin/users"]!["get"]!["parameters"]![2]!["schema"]!["maximum"]).Should().Be(500);
        paths["/api/auth/v1/users"]!["post"]!["responses"]!["409"]!["x-error-codes"]!.AsArray().GetValues<string>().Should().Contain("email_taken");
        paths["/api/auth/v1/sessions"]!["post"]!["responses"]!["429"]!["headers"]!.AsObject().Should().ContainKey("Retry-After");
        if (Features.HasForwardAuth) paths["/api/auth/v1/forward-auth"]!["get"]!["responses"]!["200"]!["headers"]!.AsObject().Should().HaveCount(6);
    }

    [Fact]
    public async Task An_answer_that_the_document_does_not_describe_is_noticed()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var client = await server.SignInNewUserAsync();
        var (contract, me) = (new ApiContract((await client.GetAsync("v1/openapi.json")).Json!), new Uri($"{server.BaseUrl}/v1/me"));
        var (found, refused) = (await client.GetAsync("v1/me"), await server.NewClient().GetAsync("v1/me"));

        contract.Breach("GET", me, found).Should().BeNull();
        contract.Breach("GET", me, found with { Status = 201 }).Should().Contain("not listed");
        contract.Breach("GET", me, found with { Text = found.Text.Replace("\"roles\":[]", "\"roles\":7") }).Should().Contain("another shape");
        contract.Breach("GET", me, refused with { Text = refused.Text.Replace("unauthenticated", "user_banned") }).Should().Contain("not listed");
    }

    [Theory, OnBothDatabases]
    public async Task The_reference_page_loads_only_what_this_server_serves(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (browser, page) = (server.NewClient(), new Uri($"{server.BaseUrl}/v1/reference/"));

        var reply = (await browser.GetAsync(page.AbsoluteUri)).ShouldBe(200);

        reply.Header("Content-Security-Policy").Should().StartWith("default-src 'self'");
        reply.Text.Should().Contain("v1/openapi.json");
        var files = Regex.Matches(reply.Text, "(?:src|href)=\"([^\"]+)\"").Select(match => new Uri(page, match.Groups[1].Value).AbsoluteUri).ToList();
        files.Should().NotBeEmpty().And.OnlyContain(url => url.StartsWith(server.BaseUrl, StringComparison.Ordinal));
        foreach (var file in files) (await browser.GetAsync(file)).Status.Should().Be(200, file);
    }
}
