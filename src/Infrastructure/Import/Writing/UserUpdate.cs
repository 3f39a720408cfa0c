using System.Text.Json;
using Auth.Application.Users;
using Auth.Domain.Users;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Rows;
using Auth.Infrastructure.Passwords;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>
/// Carries over what changed at the source. Each run leaves a short mark of every value that it saw, so the next can tell
/// which side has changed it. A value is taken only if the source's has changed and ours has not.
/// </summary>
internal sealed class UserUpdate(Staging staging, ImportReport report)
{
    private const int PageSize = 5000;

    private static readonly string[] Marks = ["password_mark", "email_mark", "username_mark", "name_mark", "image_mark", "field_marks"];
    private static readonly string[] Flags = ["password", "email", "username", "name", "image", "fields", "verified"];

    private readonly Target _target = staging.Target;
    private readonly StoredModel _model = staging.Model;

    /// <summary>The staged users who are new, and those whose hash at the source is not the one that it was.</summary>
    public string NeedingTheirHash => $"(SELECT * FROM {UserMerge.New} n UNION ALL SELECT s.* {Known} AND s.password_mark IS DISTINCT FROM i.password_mark)";

    private string Known => $"""
        FROM import_users s JOIN import_known k ON k.id = s.id JOIN {_model.Users.Sql} u ON u.id = s.id
        JOIN {_model.Imported.Sql} i ON i.kind = '{_model.Users.Name}' AND i.key = s.id WHERE k.fate = 'present' AND u.managed_by IS NULL
        """;

    public void Write()
    {
        var differs = Marks.Select(mark => $"(s.{mark} IS NOT NULL AND s.{mark} IS DISTINCT FROM i.{mark})").Append("(s.email_verified_at IS NOT NULL AND u.email_verified_at IS NULL)");
        _target.Derive("import_changed", $"SELECT row_number() OVER () AS place, s.id {Known} AND ({string.Join(" OR ", differs)})", "place");

        // The empty update locks their rows, so that no change here comes between the comparison and the writing.
        if (!_target.IsDryRun) _target.Execute($"UPDATE {_model.Users.Sql} SET version = version WHERE id IN (SELECT id FROM import_changed)");

        Plan();
        RefuseTakenLogins();
        report.Counts["usersUpdated"] = _target.Count($"import_updates WHERE {string.Join(" OR ", Flags.Select(flag => $"takes_{flag}"))}");
        report.Counts["passwordsUpdated"] = _target.Count("import_updates WHERE takes_password");
        if (!_target.IsDryRun) Apply();
    }

    private void Plan()
    {
        string[] texts = ["id", "email_key", "username_key", "fields", "field_marks"];
        var plan = _target.Create("import_updates", [.. texts.Select(name => new Column(name, ColumnKind.Text)), .. Flags.Select(flag => new Column($"takes_{flag}", ColumnKind.Flag))]);
        _target.Execute("CREATE INDEX import_users_by_id ON import_users (id)");

        for (var (done, total) = (0L, _target.Count("import_changed")); done < total; done += PageSize)
        {
            var page = _target.QueryByName($"""
                SELECT s.id, s.email_key, s.username_key, s.password_hash, s.hash_fault, s.digest, s.email_verified_at, s.fields,
                  {string.Join(", ", Marks.Select(mark => $"s.{mark}, i.{mark} AS old_{mark}"))},
                  u.email AS our_email, u.username AS our_username, u.name AS our_name, u.image AS our_image, u.fields AS our_fields,
                  u.password_hash AS our_hash, u.email_verified_at AS our_verified_at, u.browser_generation
                {Known} AND s.id IN (SELECT id FROM import_changed WHERE place > {done} AND place <= {done + PageSize})
                """).ToList();
            _target.Load(plan, page.ConvertAll(user => Decide(user, plan.NewRow())));
        }
    }

    private StagedRow Decide(Dictionary<string, object?> user, StagedRow row)
    {
        string? Text(string name) => (string?)user[name];
        long? Number(string name) => user[name] switch { int small => small, long large => large, _ => null };
        string? KeyOf(string name) => Text(name) is { } login ? Login.KeyOf(login) : null;

        List<string> kept = [];
        bool Takes(string what, long? old, long? theirs, long? ours)
        {
            if (theirs is null || theirs == old || theirs == ours) return false;
            if (ours != old) kept.Add(what);
            return ours == old;
        }

        bool TakesMarked(string what, string? ours) => Takes(what, Number($"old_{what}_mark"), Number($"{what}_mark"), Staging.MarkOf(ours));

        var (takesEmail, takesUsername) = (TakesMarked("email", KeyOf("our_email")), TakesMarked("username", KeyOf("our_username")));
        (row["id"], row["email_key"], row["username_key"]) = (user["id"], KeyOf("our_email"), KeyOf("our_username"));
        (row["takes_email"], row["takes_username"]) = (takesEmail, takesUsername);
        (row["takes_name"], row["takes_image"]) = (TakesMarked("name", Text("our_name") ?? ""), TakesMarked("image", Text("our_image") ?? ""));
        row["takes_verified"] = user["email_verified_at"] is not null && user["our_verified_at"] is null && Text("email_key") == KeyOf("our_email");

        // A sign-in replaces the hash and keeps the password, so only the count of changes tells. Version 1.0 kept no mark to go by.
        var isOursAsItCame = ImportedHashes.IsImported(Text("our_hash") ?? "") || (user["old_password_mark"] is not null && Number("browser_generation") == 0);
        var hasNewHash = (user["password_hash"] ?? (_target.IsDryRun ? user["digest"] : null)) is string hash
            && hash != Text("our_hash") && Number("password_mark") != Number("old_password_mark");

        // A new hash that cannot be used still ends the old password. A missing one may only be missing from this file.
        var hasBadHash = Text("hash_fault") is not (null or NoteKinds.NoPassword) && Text("our_hash") is not null && user["old_password_mark"] is not null
            && Number("password_mark") != Number("old_password_mark");
        if (hasBadHash && isOursAsItCame) report.Add(new ImportNote(Text("hash_fault")!, Text("id")!));
        row["takes_password"] = (hasNewHash || hasBadHash) && isOursAsItCame;
        if (hasNewHash && !isOursAsItCame) kept.Add("password");

        var (ours, theirs, marks) = (Members<JsonElement>(Text("our_fields")), Members<JsonElement>(Text("fields")), Members<int>(Text("old_field_marks")));
        row["takes_fields"] = false;
        foreach (var (name, mark) in Members<int>(Text("field_marks")))
        {
            // A field that no run has brought yet was empty.
            var old = marks.GetValueOrDefault(name, FieldValues.MarkOf(DeclaredField.Null));
            marks[name] = mark;
            if (!Takes($"fields.{name}", old, mark, FieldValues.MarkOf(ours.GetValueOrDefault(name, DeclaredField.Null)))) continue;
            (ours[name], row["takes_fields"]) = (theirs.GetValueOrDefault(name, DeclaredField.Null), true);
        }

        (row["fields"], row["field_marks"]) = (FieldValues.ToStored(ours), marks.Count == 0 ? null : JsonSerializer.Serialize(marks));
        if (kept.Count > 0) report.Add(new ImportNote(NoteKinds.ChangedHere, Text("id")!, string.Join(", ", kept)));
        return row;
    }

    private static Dictionary<string, T> Members<T>(string? json) => JsonSerializer.Deserialize<Dictionary<string, T>>(json ?? "{}")!;

    /// <summary>A login that is another user's, or that two users want, stays as it is. Its mark stays too, so a later run tries again.</summary>
    private void RefuseTakenLogins()
    {
        _target.Derive("import_wanted", """
            SELECT s.id, s.email_key AS key FROM import_updates p JOIN import_users s ON s.id = p.id WHERE p.takes_email
            UNION SELECT s.id, s.username_key FROM import_updates p JOIN import_users s ON s.id = p.id WHERE p.takes_username
            """, "key");
        _target.Derive("import_refused", $"""
            SELECT id, key FROM import_wanted w WHERE EXISTS (SELECT 1 FROM {_model.Logins.Sql} l WHERE l.key = w.key AND l.user_id <> w.id)
              OR EXISTS (SELECT 1 FROM import_wanted o WHERE o.key = w.key AND o.id <> w.id)
            """, "id");
        foreach (var row in _target.Query("SELECT id, key FROM import_refused ORDER BY id")) report.Add(new ImportNote(NoteKinds.UpdateConflict, (string)row[0]!, (string?)row[1]));

        foreach (var login in new[] { "email", "username" })
        {
            var refused = $"SELECT r.id FROM import_refused r JOIN import_users s ON s.id = r.id AND s.{login}_key = r.key";
            _target.Execute($"UPDATE import_updates SET takes_{login} = FALSE WHERE id IN ({refused})");
            _target.Execute($"UPDATE import_users SET {login}_mark = NULL WHERE id IN ({refused})");
            _target.Execute($"UPDATE import_updates SET {login}_key = s.{login}_key FROM import_users s WHERE s.id = import_updates.id AND takes_{login}");
        }
    }

    private void Apply()
    {
        static string Either(string flag, string column, string from = "s") => $"{column} = CASE WHEN {flag} THEN {from}.{column} ELSE u.{column} END";

        _target.Execute($"""
            UPDATE {_model.Users.Sql} AS u SET
              {Either("p.takes_password", "password_hash")}, {Either("p.takes_email", "email")}, {Either("p.takes_username", "username")},
              {Either("p.takes_name", "name")}, {Either("p.takes_image", "image")}, {Either("p.takes_fields", "fields", from: "p")},
              {Either("p.takes_email OR p.takes_verified", "email_verified_at")},
              had_verified_email = u.had_verified_email OR (p.takes_email AND u.email_verified_at IS NOT NULL),
              import_cut_off_at = CASE WHEN p.takes_password THEN @now ELSE u.import_cut_off_at END, version = u.version + 1
            FROM import_updates p JOIN import_users s ON s.id = p.id WHERE p.id = u.id
            """);

        // As after a change that is made here, whoever knew the old password or held the old mailbox is shut out.
        _target.Execute($"DELETE FROM {_model.Sessions.Sql} WHERE user_id IN (SELECT id FROM import_updates WHERE takes_password)");
        _target.Execute($"DELETE FROM {_model.Tokens.Sql} WHERE user_id IN (SELECT id FROM import_updates WHERE takes_password OR takes_email)");

        const string Renamed = "FROM import_updates WHERE (takes_email OR takes_username)";
        _target.Execute($"DELETE FROM {_model.Logins.Sql} WHERE user_id IN (SELECT id {Renamed})");
        _target.Execute($"""
            INSERT INTO {_model.Logins.Sql} (key, user_id)
            SELECT email_key, id {Renamed} AND email_key IS NOT NULL UNION SELECT username_key, id {Renamed} AND username_key IS NOT NULL
            """);

        var marks = Marks.Select(mark => mark switch
        {
            "field_marks" => "field_marks = p.field_marks",
            "password_mark" => "password_mark = CASE WHEN s.hash_fault IS NULL OR p.takes_password THEN s.password_mark ELSE i.password_mark END",
            _ => $"{mark} = coalesce(s.{mark}, i.{mark})",
        });
        _target.Execute($"""
            UPDATE {_model.Imported.Sql} AS i SET {string.Join(", ", marks)}
            FROM import_updates p JOIN import_users s ON s.id = p.id WHERE i.kind = '{_model.Users.Name}' AND i.key = p.id
            """);
    }
}
