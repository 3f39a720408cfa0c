using Auth.Application.Settings;
using Auth.Infrastructure.Credentials;

namespace Auth.Infrastructure.Ldap;

/// <summary>A section of <c>Auth__Providers</c> with the type <c>ldap</c>.</summary>
public sealed class LdapSettings : ProviderSettings
{
    /// <summary><c>ldaps://host</c>, or <c>ldap://host</c>, which is upgraded by StartTLS.</summary>
    public string? Url { get; init; }

    /// <summary>False sends passwords unencrypted over <c>ldap://</c>.</summary>
    public bool StartTls { get; init; } = true;

    /// <summary>A folder with the PEM certificates of a private authority.</summary>
    public string? CaDirectory { get; init; }

    /// <summary>The account that searches. With none, the search is anonymous.</summary>
    public string? BindDn { get; init; }

    public string? BindPassword { get; init; }

    public string? BaseDn { get; init; }

    public string Filter { get; init; } = "(|(uid={username})(sAMAccountName={username})(userPrincipalName={username}))";

    /// <summary>The names that people may type as the domain, separated by commas. By default those in <see cref="BaseDn"/>.</summary>
    public string? Domains { get; init; }

    // Of each list, the first attribute that an entry has is used.
    public string IdAttribute { get; init; } = "objectGUID,entryUUID";

    public string EmailAttribute { get; init; } = "mail";

    public string NameAttribute { get; init; } = "displayName,cn";

    public string UsernameAttribute { get; init; } = "sAMAccountName,uid";

    /// <summary>Finds a user's groups where the directory keeps no <c>memberOf</c>. It may hold <c>{dn}</c>.</summary>
    public string? GroupFilter { get; init; }

    public string? GroupBaseDn { get; init; }

    /// <summary>Also counts the groups that a user's groups are members of.</summary>
    public bool NestedGroups { get; init; }

    /// <summary>For each role, the DN of the group that grants it. If any is set, the directory decides all of a user's roles.</summary>
    public Dictionary<string, string> Roles { get; } = [];

    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(5);

    public string[] DomainNames()
    {
        var parts = CommaList.Split(BaseDn).Where(part => part.StartsWith("dc=", StringComparison.OrdinalIgnoreCase)).Select(part => part[3..]).ToList();
        return Domains is not null || parts.Count == 0 ? CommaList.Split(Domains) : [string.Join('.', parts), parts[0]];
    }

    public override IEnumerable<string> Problems()
    {
        if (!Uri.TryCreate(Url, UriKind.Absolute, out var url) || url is not { Scheme: "ldap" or "ldaps", Host.Length: > 0 })
        {
            yield return "Url must be written like ldaps://directory.example.com.";
        }

        if (BaseDn is null) yield return "BaseDn is required, such as dc=example,dc=com.";
        if (BindDn is not null && BindPassword is null) yield return "BindPassword is required with BindDn.";
        if (BindDn is null && BindPassword is not null) yield return "BindDn is required with BindPassword.";
        if (!Filter.Contains("{username}", StringComparison.Ordinal)) yield return "Filter must hold {username}.";
        if (CaDirectory is not null && !Directory.Exists(CaDirectory)) yield return "CaDirectory must be a folder that exists.";
        if (CaDirectory is not null && OperatingSystem.IsWindows()) yield return "CaDirectory does not work on Windows. Trust the authority in the system's store.";
        if (!Roles.Keys.All(Domain.Users.Roles.IsValidName)) yield return "Roles must be named by letters, digits, hyphens and underscores.";
        foreach (var problem in Durations.Check(nameof(Timeout), Timeout, TimeSpan.FromSeconds(25))) yield return problem;
    }
}
