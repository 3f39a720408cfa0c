using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.Credentials;

/// <summary>The <c>Type</c> of a section of <c>Auth__Providers</c>.</summary>
public enum ProviderKind
{
    Oidc,
    OAuth,
    Http,
    Ldap,
}

/// <summary>What every section under <c>Auth__Providers</c> has. The section's name is the provider's id.</summary>
public abstract class ProviderSettings : ISettings
{
    public const string Section = "Providers";

    public ProviderKind Type { get; set; }

    public string? Name { get; set; }

    public bool LinkByEmail { get; set; }

    /// <summary>The ids of the configured providers of these kinds. One with no type is an OAuth or OpenID provider.</summary>
    public static IEnumerable<string> IdsOf(IConfiguration configuration, params ProviderKind[] kinds) =>
        from section in configuration.ReadSection(Section).GetChildren()
        where kinds.Contains(Enum.TryParse<ProviderKind>(section[nameof(Type)], ignoreCase: true, out var kind) ? kind : ProviderKind.Oidc)
        select SignInProvider.IsValidId(section.Key)
            ? section.Key.ToLowerInvariant()
            : throw new SetupException($"{SettingsReader.NameOf(section)} names a provider, whose id {SignInProvider.IdRule}");

    public abstract IEnumerable<string> Problems();
}
