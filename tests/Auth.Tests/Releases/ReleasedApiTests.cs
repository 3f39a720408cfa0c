using System.Text.Json.Nodes;
using Auth.Tests.Harness;

namespace Auth.Tests.Releases;

public class ReleasedApiTests
{
    private const string Users = "paths /api/auth/v1/admin/users";
    private const string NewUser = $"{Users} post requestBody content application/json schema";
    private const string ManagedUser = "components schemas ManagedUser";
    private const string BodyWithDemand = """{"content": {"application/json": {"schema": {"required": ["locale"]}}}}""";

    [Fact]
    public async Task A_client_of_the_released_API_finds_all_that_it_knows()
    {
        Features.Require(Features.HasAll);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        var served = (await server.NewClient().GetAsync("v1/openapi.json")).ShouldBe(200).Json!;

        string.Join('\n', new ApiComparison(Released(), served).Breaks()).Should().BeEmpty();
    }

    [Theory]
    [InlineData(Users, null, "admin/users is lost")]
    [InlineData($"{Users} post", null, "post is lost")]
    [InlineData($"{Users} post responses 201", null, "status 201 is lost")]
    [InlineData($"{Users} post requestBody", null, "request application/json is lost")]
    [InlineData($"{Users} post requestBody required", "true", "request became required")]
    [InlineData($"{Users} get parameters", "[]", "query:search is lost")]
    [InlineData($"{Users} get parameters 0 required", "true", "query:search became required")]
    [InlineData($"{Users} get parameters 2 schema type", "\"string\"", "query:limit changed its type")]
    [InlineData($"{Users} get requestBody", BodyWithDemand, "request locale became required")]
    [InlineData($"{NewUser} properties name", null, "name is lost")]
    [InlineData($"{NewUser} properties name type", "\"string\"", "name changed its type")]
    [InlineData($"{NewUser} required", """["locale"]""", "locale became required")]
    [InlineData($"{ManagedUser} properties banReason", null, "items [] banReason is lost")]
    [InlineData($"{ManagedUser} properties id type", """["null", "string"]""", "id changed its type")]
    [InlineData($"{ManagedUser} properties createdAt format", null, "createdAt changed its type")]
    [InlineData($"{ManagedUser} properties roles items type", "\"integer\"", "roles [] changed its type")]
    [InlineData($"{ManagedUser} required", "[]", "id became optional")]
    public void The_comparison_finds_each_kind_of_break(string path, string? json, string expected) =>
        BreaksAfterSetting(path, json).Should().Contain(found => found.EndsWith(expected, StringComparison.Ordinal));

    [Theory]
    [InlineData($"{Users} put", "{}")]
    [InlineData($"{Users} post responses 202", "{}")]
    [InlineData($"{NewUser} properties locale", """{"type": "string"}""")]
    [InlineData($"{NewUser} properties emailVerified type", """["null", "boolean"]""")]
    [InlineData($"{ManagedUser} properties locale", """{"type": "string"}""")]
    [InlineData($"{ManagedUser} properties name type", "\"string\"")]
    public void The_comparison_lets_the_API_grow(string path, string json) =>
        BreaksAfterSetting(path, json).Should().BeEmpty();

    private static JsonNode Released() => JsonNode.Parse(Release.Read("openapi.json"))!;

    /// <param name="json">Null removes the member.</param>
    private static List<string> BreaksAfterSetting(string path, string? json)
    {
        var (changed, steps) = (Released(), path.Split(' '));
        var parent = steps[..^1].Aggregate(changed, (node, step) =>
            (node is JsonArray && int.TryParse(step, out var index) ? node[index] : node[step])!);
        if (json is null) parent.AsObject().Remove(steps[^1]);
        else parent[steps[^1]] = JsonNode.Parse(json);

        return new ApiComparison(Released(), changed).Breaks();
    }
}
