namespace Auth.Tests.Harness;

/// <summary>The features that scripts/check-removal deletes. Tests that cross several features leave out the ones that are gone.</summary>
public static class Features
{
    public static bool HasEthereum { get; } = Has("Ethereum");

    public static bool HasLdap { get; } = Has("Ldap");

    public static bool HasForwardAuth { get; } = Has("ForwardAuth");

    public static bool HasAll => HasEthereum && HasLdap && HasForwardAuth;

    public static bool HasProvider(string id) => id switch { "siwe" => HasEthereum, "corp" => HasLdap, _ => true };

    public static void Require(bool isThere) => Assert.SkipUnless(isThere, "It needs a feature that has been deleted.");

    private static bool Has(string feature) => Directory.Exists(Path.Combine(Machine.RepositoryRoot, "src", "WebApi", feature));
}
