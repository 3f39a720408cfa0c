namespace Auth.Tests.Architecture.Broken.WebApi.Cats;

internal sealed class CatsModule
{
    public const string Id = "cats";

    public static List<Dogs.DogsModule> Foes => [];
}
