using System.Reflection;
using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Auth.Tests.Architecture;

/// <param name="Folder">Empty for a file at the top of its project.</param>
internal sealed record Place(string Project, string Folder, string File);

internal sealed record Dependency(Place From, Place To, string Type);

/// <summary>Which source file uses which, read from the compiled code, and from its usings for the constants that leave no trace there.</summary>
internal sealed partial class CodeMap
{
    private readonly string _root;

    /// <param name="root">Holds a folder for each project.</param>
    public CodeMap(string root, params Assembly[] assemblies)
    {
        _root = root;
        var modules = assemblies.Select(assembly => ModuleDefinition.ReadModule(assembly.Location, new() { ReadSymbols = true, InMemory = true }));
        var types = modules.SelectMany(module => module.Types).ToList();
        var sources = Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".razor" && PlaceOf(file).Folder is not ("bin" or "obj"))
            .OrderBy(file => PlaceOf(file).Folder == "Compatibility")
            .ToDictionary(file => file, File.ReadAllText);

        foreach (var (file, text) in sources)
        {
            foreach (var name in TypesIn(file, text, types)) Types.TryAdd(name, PlaceOf(file));
        }

        var compiled = types.Where(type => Types.ContainsKey(type.FullName)).SelectMany(type => UsesOf(type, Types[type.FullName]));
        var projects = Types.Values.Select(place => place.Project).ToHashSet();
        var usings = sources.Where(source => projects.Contains(PlaceOf(source.Key).Project)).SelectMany(source => UsingsOf(source.Key, source.Value));
        Dependencies = [.. compiled.Concat(usings).Distinct()];
    }

    /// <summary>Where each type is declared, by its full name.</summary>
    public Dictionary<string, Place> Types { get; } = [];

    public List<Dependency> Dependencies { get; }

    private static IEnumerable<string> TypesIn(string file, string text, List<TypeDefinition> compiled)
    {
        if (file.EndsWith(".razor", StringComparison.Ordinal))
        {
            return compiled.Where(type => type.IsPublic && type.Module.Name == "Auth.WebApi.dll" && type.Name == Path.GetFileNameWithoutExtension(file)).Select(type => type.FullName);
        }

        var (space, names) = (Namespace().Match(text).Groups[1].Value, Declaration().Matches(text).Select(match => match.Groups[1].Value).ToList());
        return compiled.Where(type => type.Namespace == space && names.Contains(type.Name.Split('`')[0])).Select(type => type.FullName);
    }

    private static IEnumerable<TypeReference> Within(object? mention) => mention switch
    {
        GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Within),
        TypeSpecification wrapped => Within(wrapped.ElementType),
        TypeReference type => type.IsNested ? Within(type.DeclaringType) : [type],
        GenericInstanceMethod generic => generic.GenericArguments.Append<object>(generic.ElementMethod).SelectMany(Within),
        MethodReference method => method.Parameters.Select(p => p.ParameterType).Append(method.ReturnType).Append(method.DeclaringType).SelectMany(Within),
        FieldReference field => Within(field.FieldType).Concat(Within(field.DeclaringType)),
        _ => [],
    };

    private IEnumerable<Dependency> UsesOf(TypeDefinition type, Place place)
    {
        if (type.CustomAttributes.Any(attribute => attribute.AttributeType.Name == nameof(ObsoleteAttribute))) return [];

        object?[] declared = [type.BaseType, .. type.Interfaces.Select(i => i.InterfaceType), .. type.Fields, .. type.CustomAttributes.Select(a => a.AttributeType)];
        var inMethods = type.Methods.Where(method => !IsInCompatibility(method))
            .SelectMany(method => (method.Body?.Instructions.Select(instruction => instruction.Operand) ?? []).Append(method));

        return declared.Concat(inMethods).SelectMany(Within)
            .Where(used => Types.ContainsKey(used.FullName))
            .Select(used => new Dependency(place, Types[used.FullName], used.Name))
            .Concat(type.NestedTypes.Where(nested => !IsInCompatibility(nested)).SelectMany(nested => UsesOf(nested, place)));
    }

    /// <summary>A namespace that released types spread over several folders says nothing of which is meant.</summary>
    private IEnumerable<Dependency> UsingsOf(string file, string text) =>
        from Match line in Using().Matches(text)
        let places = Types.Where(type => type.Key[..Math.Max(0, type.Key.LastIndexOf('.'))] == line.Groups[1].Value).Select(type => type.Value).ToList()
        where places.DistinctBy(place => place.Folder).Count() == 1 && !file.EndsWith("_Imports.razor", StringComparison.Ordinal)
        select new Dependency(PlaceOf(file), places[0], line.Groups[1].Value);

    /// <summary>The members that the compiler writes for a record name no file. Its classes for lambdas mix several.</summary>
    private bool IsInCompatibility(TypeDefinition nested) => !nested.Name.StartsWith('<') && nested.Methods.Any(IsInCompatibility);

    private bool IsInCompatibility(MethodDefinition method) =>
        method.DebugInformation.SequencePoints.FirstOrDefault()?.Document.Url is { } file && PlaceOf(file).Folder == "Compatibility";

    private Place PlaceOf(string file) => Path.GetRelativePath(_root, file).Split(Path.DirectorySeparatorChar) is var parts && parts.Length > 2
        ? new(parts[0], parts[1], parts[^1])
        : new(parts[0], "", parts[^1]);

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal) (?:[a-z]+ )*?(?:class|record struct|record|interface|enum|struct|delegate \S+) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^@?using ([\w.]+);?$", RegexOptions.Multiline)]
    private static partial Regex Using();
}
