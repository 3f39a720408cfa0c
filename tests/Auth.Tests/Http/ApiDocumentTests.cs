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
        signIn["security"].Should().BeNull();
        document["paths"]!["/api/auth/v1/me"]!["get"]!["security"]![0]!.AsObject().Should().ContainKey("bearer");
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
