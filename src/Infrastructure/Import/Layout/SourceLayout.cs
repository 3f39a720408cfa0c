using Auth.Application.Settings;
using Auth.Infrastructure.Import.Rows;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Layout;

/// <summary>Where a source keeps its users and what belongs to them.</summary>
internal sealed partial class SourceLayout
{
    private const int SampleSize = 5000;
    private const int MaxSampleCells = 100_000;
    private const int MaxSampleText = 400;

    private readonly ISource _source;
    private readonly Overrides _overrides;
    private readonly TableFinder _finder;
    private readonly ImportedHashes _hashes;
    private readonly List<string> _cautions;

    public SourceLayout(ISource source, SourceFacts facts, ImportContext context, ImportedHashes hashes, IReadOnlyCollection<string> ownTables)
    {
        var options = facts.Options;
        (_source, _overrides, _hashes) = (source, new Overrides(options), hashes);
        _finder = new TableFinder(source, _overrides, ownTables);

        var match = SystemMatch.Find(source, _finder, context.Systems, isTableGiven: _overrides[Overrides.Users] is not null);
        var users = match.Users;
        (System, Side, _cautions) = (match.System, match.Side is null ? null : TableMap.Bare(match.Side), match.Cautions(source, facts));
        if (System is not null) _overrides.AddDefaults(System, users);
        if (_overrides[UserColumns.Password.Name] is { } given && given.LastIndexOf('.') is > 0 and var dot && !users.Columns.Contains(given))
        {
            var holder = _finder.Named(given[..dot], "--map password");
            (_overrides[Overrides.Passwords], _overrides[UserColumns.Password.Name]) = (holder == users ? "" : given[..dot], given[(dot + 1)..]);
        }

        var isElsewhere = _overrides[Overrides.Passwords] is { Length: > 0 };
        Users = new TableMap(users, isElsewhere ? [.. UserColumns.Fields.Except(RelatedColumns.OfPasswords)] : UserColumns.Fields, _overrides);
        Accounts = Map(_finder.Accounts(users), RelatedColumns.OfAccounts, required: 3);
        Sessions = Map(_finder.Sessions(users), RelatedColumns.OfSessions, required: 3);
        Passkeys = Map(_finder.Passkeys(users), RelatedColumns.OfPasskeys, required: 1);

        Declared = [.. _overrides.Declared.Where(pair => pair.Value != "").Select(pair => FieldColumn.Find(pair.Key, pair.Value, users, context.Fields))];
        foreach (var column in Declared) Users[Field.Of(column.Field.Path, "")] = [column.Place];

        // An application that moved to Better Auth may still have its old column, but signs in by the new one.
        var isBetterAuth = Accounts is not null && UserColumns.Password.IsIn(Accounts.Table) && Spelling.Plain(Accounts.ColumnsOf(RelatedColumns.ProviderAccountId)) == "accountid";
        if (isElsewhere || (System is null && !IsGiven(UserColumns.Password) && (isBetterAuth || !Users.Has(UserColumns.Password))))
        {
            Passwords = Map(_finder.Passwords(users), RelatedColumns.OfPasswords, required: 2);
            if (Passwords is not null) Users[UserColumns.Password] = [];
        }

        Factors = ChooseFactors();

        // With no column for the ban itself, its end is all that tells of it.
        if (!Users[UserColumns.Locked].Any(place => Spelling.Plain(users.Columns[place]).Contains("ban", StringComparison.Ordinal)))
        {
            (Users[UserColumns.LockedUntil], Users[UserColumns.BanExpires]) = ([.. Users[UserColumns.LockedUntil], .. Users[UserColumns.BanExpires]], []);
        }

        var isIdentity = users.Columns.Any(column => Spelling.Plain(column) is "securitystamp" or "normalizedusername" or "lockoutenabled" or "emailconfirmed");
        Name = System is not null ? System.Name
            : isBetterAuth ? "Better Auth"
            : isIdentity ? "ASP.NET Core Identity"
            : users.Columns.Any(column => Spelling.Plain(column) is "emailconfirmedat" or "rawusermetadata") ? "Supabase"
            : Sessions is not null || Accounts?.Has(RelatedColumns.AccountType) == true ? "Auth.js"
            : "a table of users";

        var sample = Sample(users);
        ChoosePassword(sample);
        ChooseLogins(sample, isIdentity);
        Users.RefuseAmbiguity();
        Unclear = new UnclearHolds(Users, Factors is not null, _overrides, options);
        if (Users[UserColumns.Id] is [var id]) source.IdentifyParentsBy(users.Columns[id]);
        foreach (var map in new[] { Users, Accounts, Sessions, Factors }.OfType<TableMap>())
        {
            map.DateOrder = options.DateOrder
                ?? Times.OrderShownBy((map == Users ? sample : Sample(map.Table)).SelectMany(row => map.Needed.Select(place => row[place])));
        }
    }

    public string Name { get; }

    public SourceSystem? System { get; }

    public TableMap Users { get; }

    /// <summary>A table that <see cref="System"/> reads by its own rules.</summary>
    public TableMap? Side { get; }

    public IReadOnlyList<FieldColumn> Declared { get; }

    public TableMap? Accounts { get; }

    public TableMap? Sessions { get; }

    /// <summary>A table of hashes, where they are not in the users' own.</summary>
    public TableMap? Passwords { get; }

    /// <summary>A table whose rows show who has a second factor.</summary>
    public TableMap? Factors { get; }

    public TableMap? Passkeys { get; }

    public UnclearHolds Unclear { get; }

    /// <summary>Users with a password signed in by name, even those who also have an address.</summary>
    public bool NameIsLogin { get; private set; }

    /// <summary>A user who has a password and no address signs in by name.</summary>
    public bool NameMayBeLogin { get; private set; }

    /// <summary>Returns a table of second factors, where the users' own does not show them.</summary>
    private TableMap? ChooseFactors()
    {
        var (flag, secret, totp) = (UserColumns.SecondFactor, UserColumns.SecondFactorSecret, UserColumns.TotpSecret);
        if (IsGiven(secret) && !IsGiven(totp)) Users[totp] = Users[secret];
        if (!IsGiven(secret)) Users[secret] = Users.Has(flag) ? [] : [.. Users[secret].Union(Users[totp])];

        var hasTable = _overrides[Overrides.Factors] is not null || (Side is null && !Users.Has(flag) && !IsGiven(flag));
        return hasTable ? Map(_finder.Factors(Users.Table), RelatedColumns.OfFactors, required: 1) : null;
    }

    private bool IsGiven(Field field) => _overrides[field.Name] is not null;

    private List<string?[]> Sample(SourceTable table) =>
        [.. _source.Peek(table, Math.Min(SampleSize, MaxSampleCells / Math.Max(1, table.Columns.Count)))
            .Select(row => Array.ConvertAll(row.Values, value => value?.Length > MaxSampleText ? value[..MaxSampleText] : value))];

    /// <param name="required">How many of the first fields the table must have.</param>
    private TableMap? Map(SourceTable? table, Field[] fields, int required)
    {
        if (table is null) return null;
        var map = new TableMap(table, fields, _overrides);
        foreach (var field in fields[..required]) map.Require(field);
        map.RefuseAmbiguity();
        return map;
    }

    private void ChoosePassword(List<string?[]> sample)
    {
        if (Passwords is not null || IsGiven(UserColumns.Password)) return;

        var named = Users[UserColumns.Password];
        if (named.Where(place => sample.Exists(row => _hashes.Classify(row[place]).Scheme is not null)).ToArray() is [var filled])
        {
            Users[UserColumns.Password] = [filled];
        }

        if (named.Length > 0) return;

        // Going on would import everyone without a password, and a guess might pick the hash of a PIN or a token.
        var likely = Users.Table.Columns.Where((_, place) => !Users.Needed.Contains(place) && sample.Exists(row =>
            _hashes.Classify(row[place]) is { Fault: null } hash && (hash.Scheme != ForeignHash.Sha256Scheme || Users.Has(UserColumns.Salt)))).ToArray();
        if (likely.Length == 0) return;
        throw new SetupException($"No column of {Users.Table} is named like a password, but there are hashes in: {Spelling.List(likely)}. "
            + $"Give --map password={Spelling.Show(likely[0])}, or --map password= to import no passwords.");
    }

    private void ChooseLogins(List<string?[]> sample, bool isIdentity)
    {
        if (Users[UserColumns.Id].Where(place => !Users.Table.Columns[place].StartsWith('_')).ToArray() is [var plainId]) Users[UserColumns.Id] = [plainId];
        if (!Users.Has(UserColumns.Id) && !IsGiven(UserColumns.Id))
        {
            throw new SetupException($"Cannot tell which column of {Users.Table} is id. It has: {Spelling.List(Users.Table.Columns)}. "
                + "Give --map id=COLUMN, or --map id= to make new ids.");
        }

        if (Users[UserColumns.Username].SequenceEqual(Users[UserColumns.Email])) Users[UserColumns.Username] = [];
        if (Users.Has(UserColumns.Name) && !IsGiven(UserColumns.FirstName)) (Users[UserColumns.FirstName], Users[UserColumns.LastName]) = ([], []);

        NameMayBeLogin = !Users.Has(UserColumns.Username) && !IsGiven(UserColumns.Username) && Users.Has(UserColumns.Name) && Users.Has(UserColumns.Password);
        if (NameMayBeLogin)
        {
            bool Lacks(string?[] row, Field field) => Users[field].All(place => Cells.IsBlank(row[place]));
            var withPassword = sample.FindAll(row => !Lacks(row, UserColumns.Password));
            NameIsLogin = withPassword.Count(row => Lacks(row, UserColumns.Email)) * 2 > withPassword.Count;
        }

        if (!NameMayBeLogin && !Users.Has(UserColumns.Email) && !Users.Has(UserColumns.Username) && Accounts is null)
        {
            throw new SetupException($"Cannot tell which column of {Users.Table} users sign in with. It has: {Spelling.List(Users.Table.Columns)}. "
                + "Give --map email=COLUMN or --map username=COLUMN.");
        }

        // Beside an address and with no other name, a username is what the application showed.
        Field[] names = [UserColumns.Name, UserColumns.FirstName, UserColumns.LastName, UserColumns.Metadata];
        if (!isIdentity && Users.Has(UserColumns.Email) && !names.Any(field => Users.Has(field) || IsGiven(field))) Users[UserColumns.Name] = Users[UserColumns.Username];
    }
}
