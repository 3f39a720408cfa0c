using Auth.Application.Access;
using Auth.Application.ApiKeys;
using Auth.Application.MagicLinks;
using Auth.Application.Passkeys;
using Auth.Application.SecondFactors;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Infrastructure.Export;
using Auth.Infrastructure.HttpProvider;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.OAuth;
using Auth.Infrastructure.Passkeys;
using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Webhooks;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure;

/// <summary>Registers the adapters without the HTTP surface.</summary>
public static class InfrastructureServices
{
    /// <summary>The core's adapters, with those of the features that version 1.0 had.</summary>
    /// <exception cref="SetupException">A setting is wrong.</exception>
    [Obsolete("Use AddAuthServer of the package Auth.Server.Hosting, which adds every module.")]
    public static IServiceCollection AddInfrastructure(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddCoreInfrastructure(configuration).AddScoped<IKeyCheck, StoredKeys>().AddScoped<Importer>().AddScoped<Exporter>();
        WebhookServices.Add(services, configuration);
        HttpProviderServices.Add(services, configuration);
        Ldap.LdapServices.Add(services, configuration);
        OAuthServices.Add(services, configuration);

        PasskeyServices.Add(services);
        services.AddSettings<PasskeySettings>(configuration, "Passkeys").AddScoped<ISignInMethod, PasskeyMethod>().AddScoped<ISecondFactor, SecurityKeys>();

        services.AddSettings<Application.Ethereum.EthereumSettings>(configuration, "Ethereum");
        services.AddScoped<ISignInMethod, Application.Ethereum.WalletMethod>().AddSingleton<Application.Ethereum.IWallets, Ethereum.Wallets>();

        return services.AddSettings<MagicLinkSettings>(configuration, "MagicLink").AddScoped<ISignInMethod, MagicLinkMethod>();
    }
}
