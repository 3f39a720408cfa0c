using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Layout;

// Tells the operator what was chosen, and what the source cannot show.
internal sealed partial class SourceLayout
{
    public ImportMapping Describe()
    {
        var fields = new OrderedDictionary<string, string>();
        (string, TableMap?)[] tables =
        [
            (Overrides.Users, Users), (Overrides.Passwords, Passwords), (Overrides.Accounts, Accounts), (Overrides.Sessions, Sessions), (Overrides.Factors, Factors),
            (Overrides.Passkeys, Passkeys?.Has(RelatedColumns.PasskeyKey) == true ? Passkeys : null), ("beside", Side),
        ];
        foreach (var (role, map) in tables)
        {
            if (map is null) continue;
            fields[role] = Spelling.Show(map.Table.ToString());
            foreach (var found in map == Side ? [] : map.Found) fields[found.Name] = map.ColumnsOf(found);
            if (map != Users || !NameMayBeLogin) continue;
            fields[UserColumns.Username.Name] = map.ColumnsOf(UserColumns.Name) + (NameIsLogin ? "" : " (only for users with a password and no email)");
        }

        var unread = _finder.AboutSigningIn(Users.Table).Except(tables.Select(role => role.Item2?.Table).OfType<SourceTable>());
        var unused = Users.Unused.Where(column => !tables.Any(role => role.Item2?.Table.Name == SourceTable.NestedName(Users.Table.Name, column)));
        return new ImportMapping(_source.Description, Name, fields, [.. unused.Select(Spelling.Show)], [.. unread.Select(table => Spelling.Show(table.ToString()))])
        {
            Cautions = [.. _cautions, .. CommonCautions()],
        };
    }

    private IEnumerable<string> CommonCautions()
    {
        Field[] locks = [UserColumns.Locked, UserColumns.LockedUntil, UserColumns.Active, UserColumns.Status];
        var showsFactors = Factors is not null || Users.Has(UserColumns.SecondFactor) || Users.Has(UserColumns.SecondFactorSecret);
        string?[] unseen = [locks.Any(Users.Has) ? null : "was locked out", showsFactors ? null : "had a second factor"];
        if (System is null && unseen.Any(what => what is not null))
        {
            yield return $"Nothing here shows who {string.Join(" or ", unseen.OfType<string>())}. If the application keeps that elsewhere, a password alone will let those users in.";
        }

        if (!(Passwords ?? Users).Has(UserColumns.Salt) && Users.Unused.FirstOrDefault(column => column.Contains("salt", StringComparison.OrdinalIgnoreCase)) is { } salt)
        {
            yield return $"{Spelling.Show(salt)} is not read. If passwords were hashed with it, nobody can sign in unless you give --map salt={Spelling.Show(salt)}.";
        }

        if (Passkeys?.Has(RelatedColumns.PasskeyKey) == true) yield return "Passkeys work only under the domain that they were made for. See Auth__Passkeys__RelyingPartyId.";
        if (_source is FolderSource { Unread: [_, ..] unread }) yield return $"These files are not read: {Spelling.List(unread)}.";
    }
}
