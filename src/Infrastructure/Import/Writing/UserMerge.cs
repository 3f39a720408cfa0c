using Auth.Application.Settings;
using Auth.Domain.Users;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Sorts the staged users into new and known ones, and writes the new.</summary>
internal sealed class UserMerge(Staging staging, ImportReport report)
{
    /// <summary>The staged users that neither are here nor ever were, and those who are known only through <c>withAuthServer()</c>, and so have no login.</summary>
    public const string New = "(SELECT * FROM import_users n WHERE NOT EXISTS (SELECT 1 FROM import_known k WHERE k.id = n.id))";

    private const string IsMirrored = $"(u.managed_by = '{User.ApplicationManager}' AND u.email IS NULL AND u.username IS NULL)";

    private readonly Target _target = staging.Target;
    private readonly StoredModel _model = staging.Model;

    private string HasOtherProof => $"""
        s.created_at = u.created_at OR (s.hash_fault IS NULL AND s.password_mark = i.password_mark) OR s.id IN (
          SELECT a.user_id FROM import_accounts a JOIN {_model.Accounts.Sql} h
          ON h.provider = a.provider AND h.provider_account_id = a.provider_account_id AND h.user_id = a.user_id)
        """;

    public void RefuseRepeatedIds()
    {
        _target.Analyze("import_users");
        var ids = _target.Query("SELECT id FROM import_users GROUP BY id HAVING count(*) > 1 ORDER BY id LIMIT 50").Select(row => row[0]).ToList();
        if (ids.Count > 0) throw new SetupException($"Several rows have the same id: {Spelling.List(ids)}. Remove the repeats, or name another column with --map id=COLUMN.");
    }

    /// <summary>
    /// Two systems may both have a user 1. The row is the same person only if it still has a login or the hash that it came with,
    /// or a login that the user has here now.
    /// </summary>
    /// <param name="isExport">Its times of creation are our own, and exact enough to know a user by.</param>
    /// <param name="isUpdate">The operator says that it is the same source, in which a login may have changed.</param>
    public void FindKnown(bool isExport, bool isUpdate) => _target.Derive("import_known", $"""
        SELECT s.id, s.is_held AND NOT coalesce(i.was_held, TRUE) AS is_newly_held, s.ban_reason, CASE
          WHEN NOT coalesce(
            s.email_mark = i.email_mark OR s.username_mark = i.username_mark OR s.origin_mark = i.origin_mark
            OR coalesce(s.email_mark, s.username_mark, i.email_mark, i.username_mark) IS NULL
            {(isExport ? "OR s.created_at = u.created_at" : "")} {(isUpdate ? $"OR (i.key IS NOT NULL AND ({HasOtherProof}))" : "")}
            OR EXISTS (SELECT 1 FROM {_model.Logins.Sql} l WHERE l.user_id = s.id AND l.key IN (s.email_key, s.username_key)), FALSE) THEN 'taken'
          WHEN u.id IS NULL THEN 'deleted'
          ELSE 'present' END AS fate
        FROM import_users s
        LEFT JOIN {_model.Imported.Sql} i ON i.kind = '{_model.Users.Name}' AND i.key = s.id
        LEFT JOIN {_model.Users.Sql} u ON u.id = s.id
        WHERE (i.key IS NOT NULL OR u.id IS NOT NULL) {(isExport ? "" : $"AND NOT coalesce({IsMirrored}, FALSE)")}
        """, "id");

    public void ReportTakenIds()
    {
        foreach (var row in _target.Query("SELECT s.id, coalesce(s.email, s.username, '') FROM import_users s JOIN import_known k ON k.id = s.id WHERE k.fate = 'taken' ORDER BY s.ordinal"))
        {
            report.Add(new ImportConflict(ImportConflict.IdTaken, [(string)row[0]!], [(string)row[1]!], KeptBy: null));
        }
    }

    public void Write()
    {
        var (users, logins) = (_model.Users, _model.Logins);
        report.Counts["usersRead"] = _target.Count("import_users");

        // Rows in key order fill an index page by page, however many there are.
        var unknown = $"SELECT {users.ColumnList} FROM {New} s WHERE NOT EXISTS (SELECT 1 FROM {users.Sql} u WHERE u.id = s.id)";
        report.Counts["usersImported"] = TakeOverMirrored() + _target.Insert(users, users.ColumnList, unknown, "ORDER BY id");
        _target.Insert(logins, "key, user_id", $"SELECT key, id FROM {LoginConflicts.Claims} c WHERE TRUE", "ORDER BY key");
        report.Counts["usersAlreadyHere"] = _target.Count("import_known WHERE fate = 'present'");
        report.Counts["usersDeletedHere"] = _target.Count("import_known WHERE fate = 'deleted'");
        if (!_target.IsDryRun) HoldKnownUsers();
    }

    /// <summary>After an export's own record, which knows the users as they first came.</summary>
    public void Remember() => _target.Insert(
        _model.Imported,
        "kind, key, email_mark, username_mark, origin_mark, password_mark, name_mark, image_mark, field_marks, was_held",
        $"SELECT '{_model.Users.Name}', id, email_mark, username_mark, origin_mark, password_mark, name_mark, image_mark, field_marks, is_held FROM {New} s WHERE TRUE",
        "ORDER BY id ON CONFLICT DO NOTHING");

    public void ReportNotes()
    {
        var notes = _target.Query($"""
            SELECT id, hash_fault, scheme, ban_reason, remark, CAST(coalesce(email_key, username_key) IS NULL AS integer) FROM {New} s
            WHERE coalesce(hash_fault, ban_reason, remark) IS NOT NULL OR coalesce(email_key, username_key) IS NULL ORDER BY ordinal
            """);
        foreach (var row in notes)
        {
            var id = (string)row[0]!;
            if (row[1] is string fault) report.Add(new ImportNote(fault, id, (string?)row[2]));
            if (row[3] is string reason) report.Add(new ImportNote(NoteKinds.Banned, id, reason));
            if (row[4] is string remark) report.Add(new ImportNote(remark, id));
            if (row[5] is 1 or 1L) report.Add(new ImportNote(NoteKinds.NoLogin, id));
        }

        foreach (var row in _target.Query("SELECT id, fate, ban_reason FROM import_known WHERE fate = 'deleted' OR (fate = 'present' AND is_newly_held AND ban_reason IS NOT NULL)"))
        {
            report.Add(row[1] is "deleted" ? new ImportNote(NoteKinds.DeletedHere, (string)row[0]!) : new ImportNote(NoteKinds.Banned, (string)row[0]!, (string?)row[2]));
        }

        foreach (var row in _target.Query("SELECT p.user_id FROM import_passwords p LEFT JOIN import_users u ON u.id = p.user_id WHERE u.id IS NULL ORDER BY p.ordinal"))
        {
            report.Add(new ImportNote(NoteKinds.OrphanPassword, (string)row[0]!));
        }

        report.UnverifiedWithPassword = _target.Count($"{New} s WHERE is_unverified AND email IS NOT NULL AND scheme IS NOT NULL AND hash_fault IS NULL AND banned_at IS NULL");
        foreach (var row in _target.Query($"SELECT scheme, count(*) FROM {New} s WHERE scheme IS NOT NULL AND hash_fault IS NULL GROUP BY scheme ORDER BY scheme"))
        {
            report.Hashes[(string)row[0]!] = (long)row[1]!;
        }
    }

    /// <summary>Gives logins and hashes to users whom an application has made known. Their sessions, roles and any ban stay.</summary>
    private long TakeOverMirrored()
    {
        if (_target.IsDryRun) return _target.Count($"{_model.Users.Sql} u JOIN {New} s ON s.id = u.id WHERE {IsMirrored}");

        var held = $"SELECT u.id FROM {_model.Users.Sql} u JOIN {New} s ON s.id = u.id WHERE {IsMirrored} AND s.banned_at IS NOT NULL";
        _target.Execute($"DELETE FROM {_model.Sessions.Sql} WHERE user_id IN ({held})");
        return _target.Execute($"""
            UPDATE {_model.Users.Sql} AS u
            SET email = s.email, email_verified_at = s.email_verified_at, username = s.username, password_hash = s.password_hash,
              name = coalesce(s.name, u.name), image = coalesce(s.image, u.image), fields = coalesce(u.fields, s.fields),
              created_at = s.created_at, imported_at = s.imported_at,
              banned_at = coalesce(u.banned_at, s.banned_at), ban_reason = coalesce(u.ban_reason, s.ban_reason),
              import_cut_off_at = coalesce(u.import_cut_off_at, s.import_cut_off_at, s.banned_at),
              managed_by = NULL, contact_email = NULL, version = u.version + 1
            FROM {New} s WHERE s.id = u.id AND {IsMirrored}
            """);
    }

    /// <summary>A lock or a second factor that the source gained since the last run is new too. An unban here stands.</summary>
    private void HoldKnownUsers()
    {
        const string Held = "SELECT id FROM import_known WHERE fate = 'present' AND is_newly_held";
        _target.Execute($"""
            UPDATE {_model.Users.Sql} AS u
            SET banned_at = @now, ban_reason = k.ban_reason, import_cut_off_at = coalesce(u.import_cut_off_at, @now), version = u.version + 1
            FROM import_known k WHERE k.id = u.id AND k.fate = 'present' AND k.is_newly_held AND k.ban_reason IS NOT NULL AND u.banned_at IS NULL
            """);
        _target.Execute($"DELETE FROM {_model.Sessions.Sql} WHERE user_id IN ({Held} AND ban_reason IS NOT NULL)");
        _target.Execute($"UPDATE {_model.Imported.Sql} SET was_held = TRUE WHERE kind = '{_model.Users.Name}' AND key IN ({Held})");
    }
}
