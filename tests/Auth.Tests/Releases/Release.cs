using Auth.Tests.Harness;

namespace Auth.Tests.Releases;

/// <summary>The files that the release e1b0d51 made, which are never written again.</summary>
internal static class Release
{
    public static string PathOf(string file) =>
        Path.Combine(Machine.RepositoryRoot, "tests", "releases", "e1b0d51", file);

    public static string Read(string file) => File.ReadAllText(PathOf(file));
}
