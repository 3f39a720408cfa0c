using Auth.Application.Credentials;
using Auth.Application.Ethereum;
using Auth.Application.Hooks;
using Auth.Application.Passkeys;
using Auth.Infrastructure.Credentials;
using Auth.Infrastructure.Ethereum;
using Auth.Infrastructure.Hooks;
using Auth.Infrastructure.Ldap;
using Auth.Infrastructure.OAuth;
using Auth.Infrastructure.Passkeys;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure;

internal static class SignInMethodServices
{
    public static IServiceCollection AddSignInMethods(this IServiceCollection services, IConfiguration configuration)
    {
        foreach (var id in ProviderSettings.IdsOf(configuration, ProviderKind.Http))
        {
            var settings = configuration.ReadSettings<HttpProviderSettings>($"{ProviderSettings.Section}:{id}");
            services.AddSingleton<ICredentialsProvider>(provider => new HttpCredentialsProvider(id, settings, provider.GetRequiredService<SignedPosts>()));
        }

        foreach (var id in ProviderSettings.IdsOf(configuration, ProviderKind.Ldap))
        {
            var settings = configuration.ReadSettings<LdapSettings>($"{ProviderSettings.Section}:{id}");
            services.AddSingleton<ICredentialsProvider>(_ => new LdapCredentialsProvider(id, settings));
        }

        var hooks = configuration.ReadSettings<HookSettings>("Hooks");
        if (hooks.SignInUrl is not null) services.AddSingleton<ISignInHook, Webhooks>();
        if (hooks.EventsUrl is not null) services.AddSingleton<IUserEventListener, Webhooks>();

        return services
            .AddOAuthProviders(configuration)
            .AddSingleton(hooks)
            .AddSettings<EthereumSettings>(configuration, "Ethereum")
            .AddSettings<PasskeySettings>(configuration, "Passkeys")
            .AddSingleton<SignedPosts>()
            .AddSingleton<IWallets, Wallets>()
            .AddSingleton<IWebAuthn, Fido2WebAuthn>();
    }
}
