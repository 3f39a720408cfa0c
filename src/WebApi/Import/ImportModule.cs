using Auth.Application.SignIn;
using Auth.Application.Users;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Systems;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Import;

/// <summary>Brings in users from other systems, and this server's own exports.</summary>
internal sealed class ImportModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Services(services => services.AddScoped(CreateImporter)).Verb(ImportCommand.Create);

    private static Importer CreateImporter(IServiceProvider services)
    {
        var importer = ActivatorUtilities.CreateInstance<Importer>(services);
        importer.Context = importer.Context with
        {
            Systems = [.. services.GetServices<SourceSystem>(), .. importer.Context.Systems],
            Fields = services.GetRequiredService<DeclaredFields>(),
            IsProvider = id => services.GetRequiredService<ProviderCatalog>().Find(id) is not null,
        };
        return importer;
    }
}
