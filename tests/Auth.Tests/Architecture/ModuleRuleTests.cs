using System.Reflection;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Infrastructure.Storage;
using Auth.Tests.Harness;
using Auth.WebApi.Hosting;

namespace Auth.Tests.Architecture;

public class ModuleRuleTests
{
    private static readonly Assembly[] Layers = [typeof(Result).Assembly, typeof(SignInPipeline).Assembly, typeof(Migrator).Assembly, typeof(AuthServer).Assembly];
    private static readonly CodeMap Code = new(Path.Combine(Machine.RepositoryRoot, "src"), Layers);
    private static readonly ModuleRules Ours = new(Code);

    private static readonly ModuleRules Broken =
        new(new CodeMap(Path.Combine(Machine.RepositoryRoot, "tests", "Auth.Tests", "Architecture", "Broken"), typeof(CodeMap).Assembly));

    [Fact]
    public void The_core_never_names_a_feature()
    {
        string.Join('\n', Ours.CoreNamingAFeature()).Should().BeEmpty();
        Broken.CoreNamingAFeature().Should().BeEquivalentTo("Catalog.cs names Dogs", "Menu.cs names Cats");
    }

    [Fact]
    public void Features_form_no_circle()
    {
        string.Join('\n', Ours.FeaturesInACircle()).Should().BeEmpty();
        Broken.FeaturesInACircle().Should().BeEquivalentTo("Cats -> Dogs in CatsModule.cs", "Dogs -> Cats in DogsModule.cs");
    }

    [Theory, InlineData("Infrastructure", "Storage -> Secrets in Table.cs"), InlineData("WebApi", "Dogs -> Cats in DogsModule.cs")]
    public void The_folders_of_the_outer_layers_form_no_circle(string project, string brokenBy)
    {
        string.Join('\n', Ours.FoldersInACircle(project)).Should().BeEmpty();
        Broken.FoldersInACircle(project).Should().Contain(brokenBy);
    }

    [Fact]
    public void One_file_lists_every_feature()
    {
        Ours.UnlistedFeatures().Should().BeEmpty();
        Ours.Features.Select(feature => $"{feature}Module").Should().BeEquivalentTo(BuiltInModules.All.Select(module => module.GetType().Name));
        Broken.UnlistedFeatures().Should().Equal("Dogs");
    }

    /// <summary>Or a type could hide from every rule above.</summary>
    [Fact]
    public void Every_type_has_a_place()
    {
        var written = Layers.SelectMany(layer => layer.GetTypes())
            .Where(type => !type.IsNested && type.Namespace?.StartsWith("Auth.", StringComparison.Ordinal) == true && !type.Namespace.Contains(".Migrations"));

        written.Select(type => type.FullName!).Except(Code.Types.Keys).Should().BeEmpty();
    }
}
