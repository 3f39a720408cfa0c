using Auth.Infrastructure.Export;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Export;

/// <summary>Writes every table, a module's too, to a file that import reads back.</summary>
internal sealed class ExportModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Services(services => services.AddScoped<Exporter>()).Verb(ExportCommand.Create);
}
