using System.Text.RegularExpressions;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;

namespace Auth.Infrastructure.OAuth;

/// <summary>A variable such as <c>AUTH_GITHUB_ID</c>: Auth.js's way to set one setting of one provider.</summary>
/// <param name="Name">As it was written, without any <c>_FILE</c>.</param>
internal sealed partial record ProviderVariable(string Name, string ProviderId, string Setting)
{
    private const string ClientId = nameof(OAuthProviderSettings.ClientId);
    private const string ClientSecret = nameof(OAuthProviderSettings.ClientSecret);
    private const string Issuer = nameof(OAuthProviderSettings.Issuer);

    // Longest first, since one ending may be part of another. Auth.js's own come last, and so win.
    private static readonly (string Ending, string Setting)[] Endings =
    [
        ("CLIENT_ID", ClientId), ("CLIENT_SECRET", ClientSecret), ("TENANT_ID", nameof(OAuthProviderSettings.TenantId)),
        ("TENANT", nameof(OAuthProviderSettings.TenantId)), ("TEAM_ID", nameof(OAuthProviderSettings.TeamId)),
        ("KEY_ID", nameof(OAuthProviderSettings.KeyId)), ("PRIVATE_KEY", nameof(OAuthProviderSettings.PrivateKey)),
        ("ID", ClientId), ("SECRET", ClientSecret), ("ISSUER", Issuer),
    ];

    /// <summary>Many unrelated variables end in <c>_SECRET</c> or <c>_KEY</c>, so those alone count only for a preset.</summary>
    public bool DeclaresProvider => Setting is ClientId or Issuer || OAuthPresets.For(ProviderId) is not null;

    public static string Hyphenated(string id) => id.ToLowerInvariant().Replace('_', '-');

    public static List<ProviderVariable> FindAll(IConfiguration configuration, List<string> sections)
    {
        var names = configuration.GetChildren().Select(setting => Form().Match(setting.Key))
            .Where(match => match.Success).Select(match => match.Groups[1].Value).Distinct().ToList();

        // AUTH_MY_CLIENT_ID belongs to the provider "my-client" if there is one, and otherwise to "my".
        var declared = names.Where(name => name.EndsWith("_ISSUER", StringComparison.Ordinal)).Select(name => name["AUTH_".Length..^"_ISSUER".Length])
            .Concat(sections).Select(Hyphenated).ToHashSet();
        return
        [
            .. names.Select(name => ReadingsOf(name).OrderByDescending(variable => declared.Contains(variable.ProviderId)).FirstOrDefault())
                .OfType<ProviderVariable>().OrderByDescending(variable => variable.Name.Length),
        ];
    }

    /// <summary>Adds the variables to a complaint about a provider's section, since they are the form that most people use.</summary>
    public static string Explain(string problem, string id, List<ProviderVariable> written)
    {
        var (ending, setting) = Endings.LastOrDefault(known => problem.Contains($"__{known.Setting} ", StringComparison.Ordinal));
        if (setting is null) return problem;

        var name = written.Find(variable => variable.Setting == setting)?.Name ?? $"AUTH_{id.ToUpperInvariant().Replace('-', '_')}_{ending}";
        var cause = written.Count == 0 ? "" : $" The provider {id} is set up by {string.Join(", ", written.Select(variable => variable.Name))}.";
        return $"{name} or {problem}{cause}";
    }

    public void Apply(IConfiguration configuration, OAuthProviderSettings settings)
    {
        if (configuration.ReadVariable(Name) is { } value) typeof(OAuthProviderSettings).GetProperty(Setting)!.SetValue(settings, value);
    }

    private static IEnumerable<ProviderVariable> ReadingsOf(string name) =>
        from known in Endings
        let idLength = name.Length - "AUTH_".Length - known.Ending.Length - 1
        where idLength is > 0 and <= 64 && name.EndsWith($"_{known.Ending}", StringComparison.Ordinal)
        select new ProviderVariable(name, Hyphenated(name.Substring("AUTH_".Length, idLength)), known.Setting);

    [GeneratedRegex(@"\A(AUTH_[A-Z0-9][A-Z0-9_]*?)(_FILE)?\z")]
    private static partial Regex Form();
}
