using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Auth.Application.Credentials;
using Auth.Application.Settings;
using Auth.Application.Users;
using Auth.Infrastructure.Credentials;
using Auth.Tests.Harness;
using Auth.WebApi.Hosting;

namespace Auth.Tests.Docs;

public partial class ManualTests
{
    private static readonly string Configuration = Read("docs/configuration.md");

    [Fact]
    public void Every_setting_is_in_the_manual_and_no_other()
    {
        Features.Require(Features.HasAll);
        var documented = SettingName().Matches(Configuration).Where(name => name.Groups[1].Value != "Fields")
            .Select(name => $"{name.Groups[1]}.{name.Groups[2]}").Distinct();

        var real =
            from file in SourceFiles()
            from read in SettingsSection().Matches(file)
            from property in SettingsOf(SettingsTypes().Single(type => type.Name == read.Groups[1].Value))
            select $"{read.Groups[2]}.{property}";

        documented.Should().BeEquivalentTo(real.Distinct());
    }

    [Fact]
    public void Every_setting_of_a_provider_or_a_field_is_in_the_manual()
    {
        var types = SettingsTypes().Where(type => type.IsSubclassOf(typeof(ProviderSettings))).Concat([typeof(CredentialField), typeof(FieldSettings)]).ToList();

        types.Should().HaveCountGreaterThan(3);
        types.SelectMany(SettingsOf).Where(name => !Configuration.Contains($"`{name}`")).Should().BeEmpty();
    }

    [Fact]
    public void Every_error_code_of_the_API_is_in_the_manual()
    {
        // These only choose a field's message or a page's words, or belong to the Auth.js routes.
        string[] neverSent = ["invalid_email", "invalid_username", "sign_in_failed", "unknown_action"];
        var manual = Read("docs/api-reference.md");

        var codes = SourceFiles().SelectMany(file => ErrorCode().Matches(file)).Select(code => code.Groups[1].Value).Except(neverSent).ToList();

        codes.Should().Contain("invalid_credentials");
        codes.Where(code => !manual.Contains($"`{code}`")).Should().BeEmpty();
    }

    [Theory, OnBothDatabases]
    public async Task Every_request_in_the_http_file_succeeds(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (requests, token) = (Read("docs/flows.http").Split("###")[1..], "");

        foreach (var request in requests)
        {
            var (line, body) = (RequestLine().Match(request), request.Split("\n\n").ElementAtOrDefault(1)?.Trim());
            var client = server.NewClient();
            client.Bearer = request.Contains("Bearer {{signIn.response.body.$.token}}") ? token : null;

            var reply = await client.SendAsync(line.Groups[1].Value, $"v1/{line.Groups[2]}", string.IsNullOrEmpty(body) ? null : JsonNode.Parse(body));

            reply.Status.Should().BeInRange(200, 204, "{0} answered {1}", line.Value, reply.Text);
            if (request.Contains("@name signIn")) token = reply["token"];
        }

        requests.Should().NotBeEmpty();
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Machine.RepositoryRoot, path));

    private static IEnumerable<string> SourceFiles() =>
        Directory.EnumerateFiles(Path.Combine(Machine.RepositoryRoot, "src"), "*.cs", SearchOption.AllDirectories).Select(File.ReadAllText);

    private static IEnumerable<Type> SettingsTypes() => new[] { typeof(ISettings), typeof(ProviderSettings), typeof(AuthServer) }
        .SelectMany(type => type.Assembly.GetTypes()).Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(ISettings)));

    private static IEnumerable<string> SettingsOf(Type type) => type.GetProperties().Where(p => p.CanWrite || p.PropertyType.IsGenericType).Select(p => p.Name);

    [GeneratedRegex("`Auth__([A-Za-z]+)__([A-Za-z]+)")]
    private static partial Regex SettingName();

    [GeneratedRegex("""Settings<(\w+)>\((?:configuration, )?"(\w+)"\)""")]
    private static partial Regex SettingsSection();

    [GeneratedRegex("""\(\s*"([a-z_]+)",\s*ErrorKind\.""")]
    private static partial Regex ErrorCode();

    [GeneratedRegex(@"^([A-Z]+) \{\{api\}\}/(\S+)", RegexOptions.Multiline)]
    private static partial Regex RequestLine();
}
