using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Layout;

/// <summary>Picks tables by their columns first, and by their names where that leaves a choice.</summary>
internal sealed partial class TableFinder(ISource source, Overrides overrides, IReadOnlyCollection<string> ownTables)
{
    // The application may share its database with this server, whose tables are no source.
    private readonly SourceTable[] _tables =
    [
        .. source.Tables.Where(table => !table.IsView && !(ownTables.Contains(table.Name)
            && source.Tables.Any(other => other.Schema == table.Schema && other.Name == "auth_users" && other.Columns.Contains("import_cut_off_at")))),
    ];

    public IEnumerable<SourceTable> Candidates => _tables.Where(table => table.Parent is null);

    public SourceTable Users()
    {
        if (overrides[Overrides.Users] is { } given) return Named(given, "--table");
        if (_tables.Where(table => table.Parent is null).ToArray() is [var only]) return only;

        var people = _tables.Where(table => table.Parent is null && HasLogin(table)).Where(table => IsNamedForUsers(table) || (UserColumns.Password.IsIn(table) && !IsAccounts(table))).ToArray();

        // Supabase makes auth.users in every database, whether or not the application uses it.
        if (people.Length > 1 && people.Where(table => source.Peek(table, 1).Any()).ToArray() is [_, ..] filled && filled.Any(IsNamedForUsers)) people = filled;
        if (people is [var one]) return one;

        var inUse = people.Where(table => UserColumns.Password.IsIn(table) || _tables.Any(other => IsAccounts(other) && IsBeside(table, other))).ToArray();
        if (inUse is [var used] && IsNamedForUsers(used)) return used;

        throw new SetupException(
            people.Length > 0 ? $"Several tables could hold the users: {Spelling.List(people)}. Give --table NAME."
            : _tables.Length > 0 ? $"No table looks like one of users. There are: {Spelling.List(_tables)}. Give --table NAME."
            : source.Tables.Any(table => table.Name == "auth_users") ? "The source holds only this server's own tables. Run auth-server export there, and import that file."
            : $"The source, {source.Description}, holds no users.");
    }

    public SourceTable? Accounts(SourceTable users) => Related(users, Overrides.Accounts, table => IsAccounts(table)
        || (Stem(table).EndsWith("account", StringComparison.Ordinal) && Has(table, RelatedColumns.Provider) && Has(table, RelatedColumns.AccountUser)));

    public SourceTable? Sessions(SourceTable users) => Related(users, Overrides.Sessions, table =>
        Has(table, RelatedColumns.SessionToken) && Stem(table).Contains("session", StringComparison.Ordinal) && Has(table, RelatedColumns.SessionUser));

    public SourceTable? Passwords(SourceTable users) => Related(users, Overrides.Passwords, table =>
        PasswordsName().IsMatch(Stem(table)) && Has(table, RelatedColumns.PasswordUser) && Has(table, UserColumns.Password));

    public SourceTable? Factors(SourceTable users) =>
        Related(users, Overrides.Factors, table => FactorsName().IsMatch(Stem(table)) && Has(table, RelatedColumns.FactorUser));

    public SourceTable? Passkeys(SourceTable users) => overrides[Overrides.Passkeys] is not null ? Related(users, Overrides.Passkeys, _ => true) : _tables
        .Where(table => table != users && MayBelongTo(users, table) && PasskeysName().IsMatch(Stem(table)) && RelatedColumns.PasskeyUser.FindIn(table).Length == 1)
        .OrderByDescending(table => IsBeside(users, table)).FirstOrDefault();

    public IEnumerable<SourceTable> AboutSigningIn(SourceTable users) =>
        _tables.Where(table => table.Schema == users.Schema && RelatedColumns.AccountUser.IsIn(table) && SigningInName().IsMatch(Stem(table)));

    public SourceTable Named(string name, string flag)
    {
        Func<SourceTable, bool>[] tests =
        [
            table => table.ToString() == name || $"{table.Schema}.{table.Name}" == name,
            table => table.Name == name,
            table => Spelling.Plain(table.Name) == Spelling.Plain(name) || Spelling.Plain($"{table.Schema}{table.Name}") == Spelling.Plain(name),
        ];

        return tests.Select(test => source.Tables.Where(test).ToArray()).FirstOrDefault(found => found.Length > 0) is [var table]
            ? table
            : throw new SetupException($"{flag} must name one table, and {name} does not. There are: {Spelling.List(source.Tables)}.");
    }

    private SourceTable? Related(SourceTable users, string role, Func<SourceTable, bool> fits)
    {
        if (overrides[role] is { } given) return given.Length == 0 ? null : Named(given, $"--map {role}");

        var found = _tables.Where(table => table != users && MayBelongTo(users, table) && fits(table)).ToArray();
        if (found.Where(table => IsBeside(users, table)).ToArray() is [var beside]) return beside;

        // Rows that belong to another table of users would give that user's access to ours of the same id.
        var rivals = _tables.Where(table => table != users && IsNamedForUsers(table) && HasLogin(table)).ToArray();
        found = [.. found.Where(table => !rivals.Any(rival => IsBeside(rival, table)))];
        return found.Length <= 1
            ? found.SingleOrDefault()
            : throw new SetupException($"Several tables could hold the {role}: {Spelling.List(found)}. Give --map {role}=TABLE, or --map {role}= for none.");
    }

    private bool Has(SourceTable table, Field field) =>
        overrides[field.Name] is { Length: > 0 } given ? table.Columns.Any(column => Spelling.Plain(column) == Spelling.Plain(given)) : field.IsIn(table);

    private bool HasLogin(SourceTable table) =>
        Has(table, UserColumns.Email) || Has(table, UserColumns.Username) || (Has(table, UserColumns.Name) && Has(table, UserColumns.Id));

    private bool IsAccounts(SourceTable table) => Has(table, RelatedColumns.AccountUser) && Has(table, RelatedColumns.Provider) && Has(table, RelatedColumns.ProviderAccountId)
        && !RelatedColumns.Provider.FindIn(table).SequenceEqual(RelatedColumns.ProviderAccountId.FindIn(table)) && AccountsName().IsMatch(Stem(table));

    private static bool MayBelongTo(SourceTable users, SourceTable table) => table.Schema == users.Schema && (table.Parent ?? users.Name) == users.Name;

    private static bool IsNamedForUsers(SourceTable table) => Stem(table).EndsWith("user", StringComparison.Ordinal);

    /// <summary>Whether both have one prefix, as <c>shop_user</c> and <c>shop_account</c> do.</summary>
    private static bool IsBeside(SourceTable users, SourceTable other) =>
        users.Schema == other.Schema && Noun().Replace(Stem(users), "") == Noun().Replace(Stem(other), "");

    private static string Stem(SourceTable table) => Spelling.Plain(table.Name).TrimEnd('s');

    [GeneratedRegex("(user|(user)?(account|session|login|identitie|password|credential|authenticator|passkey))$")]
    private static partial Regex Noun();

    [GeneratedRegex("account|login|session|authenticator|passkey|credential|role|claim|factor|totp|mfa")]
    private static partial Regex SigningInName();

    [GeneratedRegex("account|login|identit|oauth|provider")]
    private static partial Regex AccountsName();

    [GeneratedRegex("(password|credential|account)$")]
    private static partial Regex PasswordsName();

    [GeneratedRegex("(authenticator|passkey|webauthncredential)$")]
    private static partial Regex PasskeysName();

    [GeneratedRegex("(mfa|2fa|twofactor|totp)(auth|factor|secret|device|credential|method|setting)?$")]
    private static partial Regex FactorsName();
}
