using Auth.Application.Credentials;
using Auth.Infrastructure.Credentials;
using Auth.Infrastructure.Hooks;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.HttpProvider;

internal static class HttpProviderServices
{
    public static void Add(IServiceCollection services, IConfiguration configuration)
    {
        foreach (var id in ProviderSettings.IdsOf(configuration, ProviderKind.Http))
        {
            var settings = configuration.ReadSettings<HttpProviderSettings>($"{ProviderSettings.Section}:{id}");
            services.AddSingleton<ICredentialsProvider>(built => new HttpCredentialsProvider(id, settings, built.GetRequiredService<SignedPosts>()));
        }
    }
}
