namespace Auth.Tests.Architecture.Broken.WebApi.Hosting;

/// <summary>The files under Broken break each rule of the architecture, to show that the rule can fail.</summary>
internal static class BuiltInModules
{
    public static object Only => new Cats.CatsModule();
}
