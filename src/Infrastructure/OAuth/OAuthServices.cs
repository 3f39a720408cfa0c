using System.Text.RegularExpressions;
using Auth.Application.SignIn;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.OAuth;

internal static partial class OAuthServices
{
    public static void Add(IServiceCollection services, IConfiguration configuration)
    {
        var providers = OAuthProvider.ReadAll(configuration);
        foreach (var provider in providers)
        {
            services.AddSingleton(built => ActivatorUtilities.CreateInstance<OAuthClient>(built, provider));
        }

        services.AddSingleton<ISignInMethod>(new Listings([.. providers.Select(provider => provider.Listing)]));

        var notes = SettingsNotes.Of(configuration);
        var unread = configuration.GetChildren().Select(setting => setting.Key).Except(notes.VariablesRead);
        notes.Warnings.UnionWith(unread.Select(name => WarningFor(name, providers)).OfType<string>());
    }

    /// <summary>Applications on next-auth v4 choose the names of these variables themselves.</summary>
    private static string? WarningFor(string name, List<OAuthProvider> providers)
    {
        if (Tenant().IsMatch(name) && providers.Find(provider => provider.IsForEveryTenant) is { } open)
        {
            return $"{name} is set, but this server does not read it, so any Microsoft account can sign in with {open.Id}. Set Auth__Providers__{open.Id}__TenantId.";
        }

        var stem = ClientId().Match(name).Groups[1].Value;
        var id = ProviderVariable.Hyphenated(stem);
        return stem.Length > 0 && OAuthPresets.For(id) is not null && !providers.Exists(provider => provider.Id == id)
            ? $"{name} is set, but this server does not read it. To offer that provider, set AUTH_{stem}_ID and AUTH_{stem}_SECRET."
            : null;
    }

    [GeneratedRegex(@"\A([A-Z0-9_]+?)_(?:CLIENT_)?ID\z")]
    private static partial Regex ClientId();

    [GeneratedRegex(@"\A((AZURE|ENTRA|MICROSOFT|AAD|MS)\w*_)?TENANT(_ID)?\z")]
    private static partial Regex Tenant();

    private sealed record Listings(IEnumerable<SignInProvider> Providers) : ISignInMethod;
}
