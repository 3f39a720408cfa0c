namespace Auth.Tests.Architecture;

/// <summary>The rules that hold the core and the features apart. Each gives what breaks it.</summary>
internal sealed class ModuleRules(CodeMap code)
{
    // The released tables stay in the core's model, so that stored data never depends on which features are there.
    private static readonly string[] ReleasedTables = ["Passkey", "ApiKey", "Auth.Domain.Passkeys", "Auth.Domain.ApiKeys"];

    private readonly List<Dependency> _dependencies = code.Dependencies.FindAll(use => use.From.Folder != "Compatibility");

    /// <summary>A feature is the name of a folder that holds a module.</summary>
    public HashSet<string> Features { get; } = [.. code.Types.Values.Where(place => place.File == $"{place.Folder}Module.cs").Select(place => place.Folder)];

    public IEnumerable<string> CoreNamingAFeature() => (
        from use in _dependencies
        where !Features.Contains(use.From.Folder) && Features.Contains(use.To.Folder)
        where use.From.File != "BuiltInModules.cs" && !(use.From.Folder == "Storage" && ReleasedTables.Contains(use.Type))
        select $"{use.From.File} names {use.To.Folder}").Distinct();

    public IEnumerable<string> FeaturesInACircle() =>
        InACircle(_dependencies.Where(use => Features.Contains(use.From.Folder) && Features.Contains(use.To.Folder)));

    public IEnumerable<string> FoldersInACircle(string project) =>
        InACircle(_dependencies.Where(use => use.From.Project == project && use.To.Project == project));

    public IEnumerable<string> UnlistedFeatures() =>
        Features.Except(_dependencies.Where(use => use.From.File == "BuiltInModules.cs").Select(use => use.To.Folder));

    /// <summary>Each step of a circle, with one file that takes it.</summary>
    private static IEnumerable<string> InACircle(IEnumerable<Dependency> uses)
    {
        var steps = uses.Where(use => use.From.Folder != use.To.Folder).DistinctBy(use => (use.From.Folder, use.To.Folder)).ToList();
        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && steps.Exists(step => step.From.Folder == from && Leads(step.To.Folder, to, seen)));

        return steps.Where(step => Leads(step.To.Folder, step.From.Folder, [])).Select(step => $"{step.From.Folder} -> {step.To.Folder} in {step.From.File}");
    }
}
