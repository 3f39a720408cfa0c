namespace Auth.Tests.Harness;

/// <summary>Serves the production build of a JavaScript application.</summary>
internal static class BuiltApp
{
    public static Task<NodeScript> StartNextAsync(string folder, string packages, int port, params string[] settings)
    {
        var next = Path.GetRelativePath(folder, Path.Combine(packages, "node_modules/next/dist/bin/next"));
        return StartAsync(folder, $"{next} start --hostname 127.0.0.1", port, builtIf: ".next/BUILD_ID", settings);
    }

    /// <param name="folder">From the repository's root.</param>
    public static Task<NodeScript> StartAsync(string folder, string command, int port, string builtIf, params string[] settings)
    {
        var path = Path.Combine(Machine.RepositoryRoot, folder);
        Machine.Require(File.Exists(Path.Combine(path, builtIf)), $"a build of {folder}");
        return NodeScript.StartAsync("serve-app.js", [path, $"{port}", command, .. settings]);
    }
}
