using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Infrastructure.Credentials;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.OAuth;

/// <summary>One configured provider: a preset, under Auth.js's variables, under its own section.</summary>
internal sealed record OAuthProvider(SignInProvider Listing, OAuthProviderSettings Settings)
{
    private const string EntraOrigin = "https://login.microsoftonline.com/";

    public string Id => Listing.Id;

    /// <summary>Whether any Microsoft account in the world may sign in.</summary>
    public bool IsForEveryTenant => Settings.Issuer is $"{EntraOrigin}common/v2.0" or $"{EntraOrigin}organizations/v2.0";

    public static List<OAuthProvider> ReadAll(IConfiguration configuration)
    {
        var sections = ProviderSettings.IdsOf(configuration, ProviderKind.Oidc, ProviderKind.OAuth).ToList();
        var variables = ProviderVariable.FindAll(configuration, sections);
        var ids = sections.Concat(variables.Where(variable => variable.DeclaresProvider).Select(variable => variable.ProviderId));
        return [.. ids.DistinctBy(ProviderVariable.Hyphenated).Select(id => Read(configuration, id, variables.FindAll(v => v.ProviderId == ProviderVariable.Hyphenated(id))))];
    }

    private static OAuthProvider Read(IConfiguration configuration, string id, List<ProviderVariable> variables)
    {
        var section = configuration.ReadSection($"{ProviderSettings.Section}:{id}");
        var settings = PresetFor(id, section, variables);
        settings.NamesItsVerifiedClaim = section[nameof(settings.EmailVerifiedClaim)] is not null;
        var presetIssuer = settings.Issuer;
        foreach (var variable in variables) variable.Apply(configuration, settings);

        try
        {
            configuration.ReadSettings($"{ProviderSettings.Section}:{id}", settings);
        }
        catch (SetupException mistake)
        {
            throw new SetupException(ProviderVariable.Explain(mistake.Message, id, variables));
        }

        if (settings.TenantId is not null)
        {
            var name = variables.Find(variable => variable.Setting == nameof(settings.TenantId))?.Name ?? $"Auth__Providers__{id}__TenantId";
            ApplyTenant(settings, name, hasOwnIssuer: settings.Issuer != presetIssuer);
        }

        // An application with signing keys of its own finds them only in its own discovery document.
        if (settings.Issuer?.StartsWith(EntraOrigin, StringComparison.Ordinal) == true) settings.DiscoveryUrl ??= OAuthPresets.For("azure-ad")!.DiscoveryUrl;

        var listing = new SignInProvider(id, settings.Name ?? id, settings.IsOidc() ? SignInProvider.Oidc : SignInProvider.OAuth)
        {
            FormTargets = ["https:", WebUrl.OriginOf(new Uri(settings.AuthorizationUrl ?? settings.Issuer!))],
        };
        return new OAuthProvider(listing, settings);
    }

    /// <summary>A provider that was set up by hand under a preset's id goes on working as it was set up.</summary>
    private static OAuthProviderSettings PresetFor(string id, IConfigurationSection own, List<ProviderVariable> variables)
    {
        var (preset, plain) = (OAuthPresets.For(id), new OAuthProviderSettings());
        if (preset is null || preset.IsOidc() || id is "github" or "gitlab" or "discord") return preset ?? plain;

        if (own[nameof(preset.UserInfoUrl)] is not null) preset.IdClaim += $",{plain.IdClaim}";
        var hasIssuer = own[nameof(preset.Issuer)] is not null || variables.Exists(variable => variable.Setting == nameof(preset.Issuer));
        return hasIssuer && own[nameof(preset.AuthorizationUrl)] is null ? plain : preset;
    }

    /// <summary>A tenant that was dropped would let in every Microsoft account, so one that cannot be applied stops the start.</summary>
    private static void ApplyTenant(OAuthProviderSettings settings, string name, bool hasOwnIssuer)
    {
        var tenant = settings.TenantId!;
        if (!tenant.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.')) throw new SetupException($"{name} must be a tenant's id or domain.");

        if (!hasOwnIssuer && settings.Issuer?.StartsWith(EntraOrigin, StringComparison.Ordinal) == true) settings.Issuer = $"{EntraOrigin}{tenant}/v2.0";
        if (!settings.IsOidc() || !settings.Issuer!.Split('/').Contains(tenant, StringComparer.OrdinalIgnoreCase))
        {
            throw new SetupException($"{name} names a tenant that the provider's issuer does not. Put the tenant in the issuer, or remove one of the two.");
        }
    }
}
