using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Hosting;
using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;
using Auth.Tests.Releases;
using Auth.WebApi.Hosting;
using Microsoft.AspNetCore.Components;
using Mono.Cecil;

namespace Auth.Tests.Architecture;

/// <summary>What is public is promised, so it is chosen, documented and packed with care.</summary>
public class PublicSurfaceTests
{
    private static readonly Assembly[] Packed =
    [
        typeof(Result).Assembly, typeof(SignInPipeline).Assembly, typeof(Migrator).Assembly, typeof(AuthServer).Assembly,
        typeof(AuthHost).Assembly, typeof(TestAuthServer).Assembly,
    ];

    // Razor and EF Core make their classes public, and give them no comment.
    private static readonly Type[] Public =
    [
        .. Packed.SelectMany(assembly => assembly.GetExportedTypes())
            .Where(type => !type.IsNested && type.Namespace?.Contains(".Migrations") == false && (type.IsAbstract || !type.IsAssignableTo(typeof(IComponent))))
            .Where(type => type.Name != "_Imports"),
    ];

    [Fact]
    public async Task The_Snapshot_lists_every_type_that_has_become_public()
    {
        var file = Path.Combine(Machine.RepositoryRoot, "tests", "Auth.Tests", "Architecture", "public-since-1.0.txt");
        var released = Directory.GetFiles(Release.PathOf("assemblies"), "*.dll")
            .SelectMany(assembly => ModuleDefinition.ReadModule(assembly, new() { InMemory = true }).Types)
            .Where(type => type.IsPublic).Select(type => type.FullName);

        var added = Public.Select(type => type.FullName!).Except(released).Order(StringComparer.Ordinal).ToList();

        if (Snapshots.ShouldUpdate) await File.WriteAllLinesAsync(file, added);
        added.Should().BeEquivalentTo(await File.ReadAllLinesAsync(file), "a type that outsiders need is recorded with: {0}", Snapshots.HowToUpdate);
    }

    [Fact]
    public void Every_public_type_has_a_summary()
    {
        var summarised = Packed.SelectMany(assembly => XDocument.Load(Path.ChangeExtension(assembly.Location, "xml")).Descendants("member"))
            .Where(member => member.Element("summary") is not null).Select(member => member.Attribute("name")!.Value);

        string.Join(' ', Public.Select(type => $"T:{type.FullName}").Except(summarised)).Should().BeEmpty();
    }

    [Fact]
    public void The_hosting_package_names_every_package_that_its_layers_need()
    {
        static IEnumerable<string> PackagesOf(string project) =>
            XDocument.Load(Path.Combine(Machine.RepositoryRoot, "src", project, $"Auth.{project}.csproj")).Descendants("PackageReference")
                .Where(package => package.Attribute("PrivateAssets") is null).Select(package => package.Attribute("Include")!.Value);

        PackagesOf("Hosting").Should().BeEquivalentTo([.. PackagesOf("Application"), .. PackagesOf("Infrastructure"), .. PackagesOf("WebApi")]);
    }

    [Fact]
    public void The_client_needs_none_of_the_server_s_assemblies() =>
        typeof(Client.AuthServerClient).Assembly.GetReferencedAssemblies().Should().NotContain(name => name.Name!.StartsWith("Auth.", StringComparison.Ordinal));

    [Fact]
    public void The_testing_package_needs_no_test_framework() =>
        typeof(TestAuthServer).Assembly.GetReferencedAssemblies().Should().NotContain(name => Regex.IsMatch(name.Name!, "(?i)unit|assert|TestPlatform"));
}
