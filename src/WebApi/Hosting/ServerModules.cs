using Auth.WebApi.Modules;

namespace Auth.WebApi.Hosting;

/// <summary>The modules of one server: the built-in ones, then an application's own.</summary>
internal sealed class ServerModules
{
    public ServerModules(IEnumerable<IAuthModule> own)
    {
        Own = [.. own.Select(module => new ModuleBuilder(module))];
        All = [.. BuiltInModules.All.Select(module => new ModuleBuilder(module)), .. Own];
    }

    /// <summary>Only these are scanned and checked at start. The others' commands come with the core's, and the tests check them.</summary>
    public IReadOnlyList<ModuleBuilder> Own { get; }

    public IReadOnlyList<ModuleBuilder> All { get; }

    public void AddTo(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton(this);
        foreach (var module in Own) services.AddCommandsOf(module.Type);
        foreach (var register in All.SelectMany(module => module.Registrations)) register(services, configuration);
    }
}
