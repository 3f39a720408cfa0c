using Auth.WebApi.Modules;

namespace Auth.Tests.Modules.Faults.Improvised;

/// <summary>Adds whatever a test says.</summary>
public sealed class ImprovisedModule(Action<ModuleBuilder> add) : IAuthModule
{
    public void Add(ModuleBuilder module) => add(module);
}
