using Auth.Tests.Architecture.Broken.WebApi.Cats;

namespace Auth.Tests.Architecture.Broken.WebApi.Pages;

internal static class Menu
{
    public static string First => CatsModule.Id;
}
