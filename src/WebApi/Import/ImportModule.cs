using Auth.Infrastructure.Import;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Import;

/// <summary>Brings in users from other systems, and this server's own exports.</summary>
internal sealed class ImportModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Services(services => services.AddScoped<Importer>()).Verb(ImportCommand.Create);
}
