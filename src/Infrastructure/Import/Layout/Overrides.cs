using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;

namespace Auth.Infrastructure.Import.Layout;

/// <summary>What the operator said with <c>--map</c> and <c>--table</c>.</summary>
internal sealed class Overrides
{
    public const string Users = "users";
    public const string Accounts = "accounts";
    public const string Sessions = "sessions";
    public const string Passwords = "passwords";
    public const string Factors = "factors";
    public const string Passkeys = "passkeys";

    private const string FieldsPrefix = "fields.";

    private static readonly string[] Names =
    [
        .. new[] { UserColumns.Fields, RelatedColumns.OfAccounts, RelatedColumns.OfSessions, RelatedColumns.OfPasswords, RelatedColumns.OfFactors, RelatedColumns.OfPasskeys }
            .SelectMany(fields => fields).Select(field => field.Name).Distinct(),
        Users, Accounts, Sessions, Passwords, Factors, Passkeys,
    ];

    private readonly Dictionary<string, string> _given = [];

    public Overrides(ImportOptions options)
    {
        foreach (var pair in options.Map.SelectMany(text => Regex.Split(text, @",(?=\s*[\w.]+=)")))
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var value])
            {
                throw new SetupException($"--map {pair} needs the form FIELD=COLUMN, as in --map password=pw_hash.");
            }

            if (key.StartsWith(FieldsPrefix, StringComparison.Ordinal))
            {
                Declared[key[FieldsPrefix.Length..]] = value;
                continue;
            }

            var name = Spelling.Plain(key) switch
            {
                "login" => UserColumns.Username.Name,
                "hash" or "passwordhash" => UserColumns.Password.Name,
                "role" => UserColumns.Roles.Name,
                var plain => Array.Find(Names, known => Spelling.Plain(known) == plain),
            };
            _given[name ?? throw new SetupException($"--map does not know the field {key}. It knows: {string.Join(", ", Names)}.")] = value;
        }

        if (options.Table is not null) _given[Users] = options.Table;
    }

    /// <summary>The column for each declared field that is to be filled.</summary>
    public Dictionary<string, string> Declared { get; } = [];

    /// <summary>Null if nothing was said, and empty if the operator wants it left out.</summary>
    public string? this[string name]
    {
        get => _given.GetValueOrDefault(name);
        set => _given[name] = value!;
    }

    /// <summary>Takes a product's defaults, wherever the operator has said nothing and the table has the column.</summary>
    public void AddDefaults(SourceSystem system, SourceTable users)
    {
        foreach (var (name, column) in new Overrides(new ImportOptions("") { Map = system.Map })._given)
        {
            if (column == "" || users.PlaceOf(column) is not null) _given.TryAdd(name, column);
        }

        _given.TryAdd(UserColumns.Special.Name, string.Join('+', system.OwnColumns.Where(column => users.PlaceOf(column) is not null)));
    }
}
