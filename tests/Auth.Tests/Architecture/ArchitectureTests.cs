using System.Reflection;
using ArchUnitNET.xUnitV3;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Hosting;
using FluentValidation;
using MediatR;
using Mono.Cecil;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace Auth.Tests.Architecture;

public class ArchitectureTests
{
    private static readonly Assembly[] Layers = [typeof(Result).Assembly, typeof(SignInPipeline).Assembly, typeof(Migrator).Assembly, typeof(AuthServer).Assembly];
    private static readonly ArchUnitNET.Domain.Architecture Code = new ArchUnitNET.Loader.ArchLoader().LoadAssemblies(Layers).Build();
    private static readonly Type[] AllTypes = [.. Layers.SelectMany(layer => layer.GetTypes())];
    private static readonly Type[] Requests = [.. AllTypes.Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IBaseRequest)))];

    [Theory]
    [InlineData("Domain", @"Auth\.(Application|Infrastructure|WebApi)")]
    [InlineData("Application", @"Auth\.(Infrastructure|WebApi)|Microsoft\.(AspNetCore|Data\.Sqlite)|Npgsql|BCrypt|Jose|MailKit")]
    [InlineData("Infrastructure", @"Auth\.WebApi")]
    public void Layers_point_inward(string layer, string outer) =>
        Types().That().ResideInNamespaceMatching($@"^Auth\.{layer}\b")
            // Without "true" the rule would see only the assemblies that were loaded, and pass for any other.
            .Should().NotDependOnAny(Types(true).That().ResideInNamespaceMatching($@"^({outer})\b"))
            .Check(Code);

    [Fact]
    public void The_domain_references_no_package()
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

        typeof(Result).Assembly.GetReferencedAssemblies().Select(name => name.Name)
            .Should().OnlyContain(name => File.Exists(Path.Combine(runtime, $"{name}.dll")));
    }

    [Fact]
    public void Every_request_that_takes_input_has_a_validator()
    {
        var unvalidated = Requests.Where(request => request.GetProperties().Any(property => property.CanWrite)
            && !AllTypes.Any(type => !type.IsAbstract && type.IsAssignableTo(typeof(IValidator<>).MakeGenericType(request))));

        unvalidated.Select(request => request.Name).Should().BeEmpty();
    }

    [Fact]
    public void Every_request_returns_a_result() => Requests.Should().NotBeEmpty().And.OnlyContain(request => ReturnsResult(request));

    /// <summary>Read from the compiled calls, so that one inside an async lambda counts for the class that it was written in.</summary>
    [Fact]
    public void Only_the_pipeline_and_the_adoption_of_an_imported_cookie_start_a_session()
    {
        var modules = Layers.Select(layer => ModuleDefinition.ReadModule(new MemoryStream(File.ReadAllBytes(layer.Location)))).ToList();

        var callers =
            from type in modules.SelectMany(module => module.GetTypes())
            from method in type.Methods
            where method.HasBody && method.Body.Instructions.Any(instruction =>
                instruction.Operand is MethodReference { Name: nameof(SessionTable.Add), DeclaringType.Name: nameof(SessionTable) })
            select type.FullName.Split('/')[0];

        callers.Distinct().Should().BeEquivalentTo(typeof(SignInPipeline).FullName, typeof(SessionUpkeep).FullName);
        modules[1].GetType(typeof(SessionTable).FullName).Methods.Single(method => method.Name == nameof(SessionTable.Add)).IsAssembly
            .Should().BeTrue("no outsider may call it");
    }

    private static bool ReturnsResult(Type request) => request.GetInterface(typeof(IRequest<>).Name)?.GenericTypeArguments[0].IsAssignableTo(typeof(Result)) == true;
}
