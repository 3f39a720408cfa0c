using Auth.Application.Credentials;
using Auth.Infrastructure.Credentials;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Ldap;

internal static class LdapServices
{
    public static void Add(IServiceCollection services, IConfiguration configuration)
    {
        foreach (var id in ProviderSettings.IdsOf(configuration, ProviderKind.Ldap))
        {
            var settings = configuration.ReadSettings<LdapSettings>($"{ProviderSettings.Section}:{id}");
            services.AddSingleton<ICredentialsProvider>(_ => new LdapCredentialsProvider(id, settings));
        }
    }
}
