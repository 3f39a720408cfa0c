using System.DirectoryServices.Protocols;
using System.Text.RegularExpressions;

namespace Auth.Infrastructure.Ldap;

/// <summary>Turns the groups of an entry into roles.</summary>
internal sealed class LdapGroups(LdapSettings settings, LdapDirectory directory)
{
    private const string MemberOf = "memberOf";

    public List<string> RolesOf(SearchResultEntry user)
    {
        HashSet<string> memberships = new(StringComparer.OrdinalIgnoreCase);
        var members = new Queue<SearchResultEntry>([user]);
        while (members.TryDequeue(out var member))
        {
            // A group that was seen before is not followed again, since groups may form a circle.
            foreach (var (dn, found) in GroupsOf(member).Where(group => memberships.Add(Unpadded(group.Dn))))
            {
                if (settings.NestedGroups && (found ?? directory.Read(dn, MemberOf)) is { } group) members.Enqueue(group);
            }
        }

        return [.. settings.Roles.Where(role => memberships.Contains(Unpadded(role.Value))).Select(role => role.Key)];
    }

    private IEnumerable<(string Dn, SearchResultEntry? Entry)> GroupsOf(SearchResultEntry member)
    {
        if (settings.GroupFilter is null)
        {
            return (member.Attributes[MemberOf]?.GetValues(typeof(string)) ?? []).Select(dn => ((string)dn, (SearchResultEntry?)null));
        }

        var filter = settings.GroupFilter.Replace("{dn}", LdapDirectory.Escape(member.DistinguishedName), StringComparison.Ordinal);
        return directory.Search(settings.GroupBaseDn ?? settings.BaseDn!, filter, "1.1").Select(group => (group.DistinguishedName, (SearchResultEntry?)group));
    }

    /// <summary>People write a space after each comma of a DN, and directories do not. An escaped comma is part of a name.</summary>
    private static string Unpadded(string dn) => Regex.Replace(dn.Trim(), @"\\.|\s*([,=])\s*", match => match.Groups[1].Success ? match.Groups[1].Value : match.Value);
}
