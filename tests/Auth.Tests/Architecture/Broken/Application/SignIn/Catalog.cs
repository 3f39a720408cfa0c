namespace Auth.Tests.Architecture.Broken.Application.SignIn;

internal static class Catalog
{
    public static bool Knows(object method) => method is Dogs.Bark;
}
