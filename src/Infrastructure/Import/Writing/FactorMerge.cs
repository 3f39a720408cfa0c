using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Rows;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Carries authenticator apps and passkeys. Each comes once, so that one which is removed here stays removed.</summary>
internal sealed class FactorMerge(Staging staging, ImportReport report)
{
    /// <summary>Auth.js gives a passkey a row of this type among the accounts too, which is no link to a provider.</summary>
    public const string PasskeyType = "webauthn";

    private readonly Target _target = staging.Target;
    private readonly StoredModel _model = staging.Model;

    /// <summary>Keeps one secret for each user who has a second factor, and bans those for whom there is none.</summary>
    public static void HoldThoseWithoutSecret(Staging staging, ImportOptions options)
    {
        var target = staging.Target;
        target.Derive("import_second", """
            SELECT g.user_id, g.shown_by, f.secret FROM (
              SELECT user_id, min(shown_by) AS shown_by, min(CASE WHEN secret IS NOT NULL THEN ordinal END) AS chosen FROM import_factors GROUP BY user_id) g
            LEFT JOIN import_factors f ON f.ordinal = g.chosen WHERE g.shown_by IS NOT NULL
            """, "user_id");

        var ban = options.AllowWithoutSecondFactor ? ""
            : $", banned_at = @now, import_cut_off_at = @now, ban_reason = coalesce(ban_reason || ' ', '') || '{Holds.SecondFactorReason} (' || f.shown_by || ').'";
        target.Execute($"UPDATE import_users SET is_held = TRUE{ban} FROM import_second f WHERE f.user_id = import_users.id AND f.secret IS NULL");
    }

    /// <summary>Notes whose passkeys cannot be carried over, and drops the rows that stand for passkeys among the accounts.</summary>
    public static void FindLostPasskeys(Staging staging)
    {
        var target = staging.Target;
        var passkeys = staging.Of(staging.Model.Passkeys).Name;
        target.Derive("import_lost_passkeys", $"""
            SELECT user_id FROM {passkeys} WHERE id IS NULL
            UNION SELECT user_id FROM import_accounts a WHERE type = '{PasskeyType}' AND NOT EXISTS (SELECT 1 FROM {passkeys} p WHERE p.user_id = a.user_id)
            """, "user_id");
        target.Execute($"DELETE FROM import_accounts WHERE type = '{PasskeyType}'");
    }

    /// <summary>Call it before this run's users are remembered.</summary>
    public void Write()
    {
        WriteAuthenticators();
        WritePasskeys();
        foreach (var row in _target.Query($"SELECT user_id FROM import_lost_passkeys WHERE user_id IN (SELECT id FROM {UserMerge.New} s) ORDER BY user_id"))
        {
            report.Add(new ImportNote(NoteKinds.PasskeyLost, (string)row[0]!));
        }
    }

    private void WriteAuthenticators()
    {
        var table = _model.TotpFactors;

        // A user whom an earlier run held, and who has been let in since, signs in as an administrator decided.
        _target.Derive("import_totp", $"""
            SELECT f.user_id, f.secret FROM import_second f LEFT JOIN import_known k ON k.id = f.user_id
            WHERE f.secret IS NOT NULL AND {IsArriving("f.user_id", table, "f.user_id")} AND NOT EXISTS (
              SELECT 1 FROM {_model.Imported.Sql} i JOIN {_model.Users.Sql} u ON u.id = i.key
              WHERE i.kind = '{_model.Users.Name}' AND i.key = k.id AND i.was_held AND NOT k.is_newly_held AND u.banned_at IS NULL)
            """, "user_id");
        Count("authenticatorsImported", _target.Insert(
            table,
            "user_id, secret, last_step",
            $"SELECT user_id, secret, 0 FROM import_totp t WHERE NOT EXISTS (SELECT 1 FROM {table.Sql} h WHERE h.user_id = t.user_id AND h.secret IS NOT NULL)",
            "ON CONFLICT (user_id) DO UPDATE SET secret = excluded.secret"));
        Remember(table, "user_id FROM import_totp");
    }

    private void WritePasskeys()
    {
        var table = _model.Passkeys;
        _target.Derive("import_passkeys", $"""
            SELECT p.* FROM {staging.Of(table).Name} p LEFT JOIN import_known k ON k.id = p.user_id WHERE p.id IS NOT NULL AND {IsArriving("p.user_id", table, "p.id")}
            """, "id");
        Count("passkeysImported", _target.Insert(table, table.ColumnList, $"SELECT {table.ColumnList} FROM import_passkeys WHERE TRUE", "ON CONFLICT DO NOTHING"));
        Remember(table, "id FROM import_passkeys");
    }

    /// <summary>Its user is in the source and is, or will be, here; and no earlier run has brought it.</summary>
    private string IsArriving(string userId, StoredTable table, string key) => $"""
        coalesce(k.fate, 'present') = 'present' AND {userId} IN (SELECT id FROM import_users)
        AND NOT EXISTS (SELECT 1 FROM {_model.Imported.Sql} i WHERE i.kind = '{table.Name}' AND i.key = {key})
        """;

    private void Remember(StoredTable table, string keys) =>
        _target.Insert(_model.Imported, "was_held, kind, key", $"SELECT FALSE AS was_held, '{table.Name}' AS kind, {keys} WHERE TRUE", "ON CONFLICT DO NOTHING");

    private void Count(string name, long count)
    {
        if (count > 0) report.Counts[name] = count;
    }
}
