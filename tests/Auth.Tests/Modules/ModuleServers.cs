using Auth.Tests.Cli;
using Auth.Tests.Modules.Shelves;
using Auth.WebApi.Modules;

namespace Auth.Tests.Modules;

internal static class ModuleServers
{
    public static Task<TestAuthServer> StartAsync(Engine engine, IAuthModule module, params string[] settings) =>
        TestAuthServer.StartAsync(new TestServerOptions { Engine = engine, Modules = [module], Settings = settings });

    public static Task<TestAuthServer> StartAsync(TestDatabase database, IAuthModule module, params string[] settings) =>
        TestAuthServer.StartAsync(database, new TestClock(), new TestServerOptions { Modules = [module], Settings = settings });

    /// <summary>Runs a host of one's own, which has <see cref="ShelvesModule"/>.</summary>
    public static Shell HostOf(TestDatabase database, params string[] settings) => new(database, settings) { Program = typeof(ShelvesModule) };
}
