using Auth.Tests.Harness;

namespace Auth.Tests.Http;

public class ApiSnapshotTests
{
    [Fact]
    public async Task The_committed_OpenAPI_document_is_the_one_that_the_server_gives()
    {
        Features.Require(Features.HasAll);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var file = Path.Combine(Machine.RepositoryRoot, "docs", "openapi.json");

        var served = (await server.NewClient().GetAsync("v1/openapi.json")).ShouldBe(200).Text.ReplaceLineEndings("\n") + "\n";

        if (Snapshots.ShouldUpdate) await File.WriteAllTextAsync(file, served);
        (await File.ReadAllTextAsync(file)).ReplaceLineEndings("\n").Should().Be(served, "a change to the API is recorded with: {0}", Snapshots.HowToUpdate);
    }
}
