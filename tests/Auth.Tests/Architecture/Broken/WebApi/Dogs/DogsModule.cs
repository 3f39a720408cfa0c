namespace Auth.Tests.Architecture.Broken.WebApi.Dogs;

internal sealed class DogsModule
{
    public static Func<Task<object>> Chase => async () => await Task.Run(() => new Cats.CatsModule());
}
