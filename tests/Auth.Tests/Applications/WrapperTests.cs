using Auth.Tests.Cli;
using Auth.Tests.Harness;

namespace Auth.Tests.Applications;

public class WrapperTests
{
    [Theory]
    [InlineData("v4")]
    [InlineData("v5")]
    [InlineData("core")]
    public async Task Real_versions_of_Auth_js_behave_as_before_and_gain_what_is_promised(string version)
    {
        Machine.Require(Directory.Exists(Path.Combine(Machine.RepositoryRoot, "tests/apps/node_modules")), "the npm packages of tests/apps");
        await using var database = await TestDatabase.CreateAsync();
        await using var server = await ServerProcess.StartAsync(database);
        async Task<string> KeyAsync(string flags) => (await new Shell(database).RunAsync($"api-keys create Shop {flags}")).ShouldExitWith(0).Output.Trim();

        var report = await NodeScript.RunAsync("../apps/differential/main.js", version, server.BaseUrl, await KeyAsync("--scope application"), await KeyAsync(""));

        report.Should().Contain("# fail 0").And.MatchRegex(@"# pass [7-9]\d\n");
    }
}
