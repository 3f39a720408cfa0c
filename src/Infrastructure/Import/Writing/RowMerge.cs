using System.Text.Json;
using Auth.Application.Settings;
using Auth.Domain.Sessions;
using Auth.Infrastructure.Import.Reporting;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>Writes what is staged besides users and accounts.</summary>
internal sealed class RowMerge(Staging staging, ImportReport report)
{
    private readonly Target _target = staging.Target;
    private readonly StoredModel _model = staging.Model;

    /// <summary>Another system's sessions. A user who has been cut off here gets no more of them.</summary>
    public void WriteForeignSessions()
    {
        var (sessions, staged) = (_model.Sessions, staging.Of(_model.Sessions).Name);
        _target.Analyze(staged);

        // The empty update locks each user's row, so a sign-out comes either before this check or after the insert.
        var open = $"id IN (SELECT user_id FROM {staged}) AND id IN (SELECT id FROM import_known WHERE fate = 'present' AND ban_reason IS NULL) "
            + "AND imported_at IS NOT NULL AND import_cut_off_at IS NULL AND banned_at IS NULL";
        if (!_target.IsDryRun) _target.Execute($"UPDATE {_model.Users.Sql} SET version = version WHERE {open}");

        report.Counts["sessionsImported"] = _target.Insert(sessions, sessions.ColumnList, $"""
            SELECT {sessions.ColumnList} FROM {staged} s
            WHERE user_id IN (SELECT id FROM {UserMerge.New} u WHERE banned_at IS NULL UNION ALL SELECT id FROM {_model.Users.Sql} WHERE {open})
              AND NOT EXISTS (SELECT 1 FROM {_model.Users.Sql} u WHERE u.id = s.user_id AND u.import_cut_off_at IS NOT NULL)
              AND NOT EXISTS (SELECT 1 FROM {sessions.Sql} h WHERE h.key IN (s.key, '{SessionHandle.DelegatedPrefix}' || s.key))
            """, "ON CONFLICT DO NOTHING");
    }

    public void WriteExported()
    {
        report.Counts["sessionsImported"] = 0;

        // The file's record of imports goes last, or it would hide the rows that it tells of.
        foreach (var table in staging.Others.OrderBy(table => table == _model.Imported))
        {
            var staged = staging.Of(table).Name;
            _target.Analyze(staged);
            var count = table is { HasCountedKey: true, IsOfModule: false } ? WriteUnlessEqual(table, staged)
                : table == _model.Imported ? Write(table, staged, "TRUE")
                : WriteOnce(table, staged);
            if (table != _model.Imported) report.Counts[JsonNamingPolicy.CamelCase.ConvertName($"{Words(table)}Imported")] = count;
        }
    }

    private static string Words(StoredTable table) => string.Concat(
        table.Name.Split('_', StringSplitOptions.RemoveEmptyEntries).SkipWhile(word => word == "auth").Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>A user's rows come with the user. Any other row is remembered, so that a spent token or a revoked key stays gone.</summary>
    private long WriteOnce(StoredTable table, string staged)
    {
        var key = string.Join(" || ' ' || ", table.Key.Select(column => $"CAST(s.\"{column}\" AS TEXT)"));
        var ownerless = table.Owner is null ? "TRUE" : $"s.\"{table.Owner}\" IS NULL";
        var count = Write(table, staged, $"{ownerless} AND NOT EXISTS (SELECT 1 FROM {_model.Imported.Sql} i WHERE i.kind = '{table.Name}' AND i.key = {key})");
        _target.Insert(_model.Imported, "kind, key, was_held", $"SELECT '{table.Name}', {key}, FALSE FROM {staged} s WHERE {ownerless}", "ON CONFLICT DO NOTHING");
        return count + (table.Owner is null ? 0 : Write(table, staged, $"s.\"{table.Owner}\" IN (SELECT id FROM {UserMerge.New} u)"));
    }

    private long WriteUnlessEqual(StoredTable table, string staged)
    {
        var equal = table.Columns.Select(column => $"h.\"{column.Name}\" {(column.IsRequired ? "=" : "IS NOT DISTINCT FROM")} s.\"{column.Name}\"");
        return Write(table, staged, $"NOT EXISTS (SELECT 1 FROM {table.Sql} h WHERE {string.Join(" AND ", equal)})");
    }

    private long Write(StoredTable table, string staged, string condition) =>
        table.IsOfModule ? WriteForModule(table, staged, condition) : Insert(table, staged, condition);

    /// <summary>A module's keys may be counted, so two databases can give one key to different rows. Neither row may be dropped in silence.</summary>
    private long WriteForModule(StoredTable table, string staged, string condition)
    {
        if (table.Owner is null && !_target.IsDryRun) ReplaceSeeds(table, staged);

        var same = table.Columns.Select(column => column.Name).Select(name =>
            table.Key.Contains(name) ? $"h.\"{name}\" = s.\"{name}\"" : $"CAST(h.\"{name}\" AS TEXT) IS NOT DISTINCT FROM CAST(s.\"{name}\" AS TEXT)");
        condition += $" AND NOT EXISTS (SELECT 1 FROM {table.Sql} h WHERE {string.Join(" AND ", same)})";
        if (_target.IsDryRun) return Insert(table, staged, condition);

        // A row stays out with the row that it refers to.
        condition += string.Concat(table.References.Select(reference => $" AND ({Holds(reference)})"));
        var wanted = _target.Count($"{staged} s WHERE {condition}");
        if (Insert(table, staged, condition) is var written && written < wanted)
        {
            throw new SetupException($"Nothing was written: {wanted - written} rows of {table.Name} have a key that another row has here. Import into a new database.");
        }

        if (table.HasCountedKey && written > 0) _target.AdvanceCounter(table);
        return written;
    }

    /// <summary>A database that had no users holds only what the module's migrations put there, and the export's version is the newer.</summary>
    private void ReplaceSeeds(StoredTable table, string staged)
    {
        var values = table.Columns.Select(column => column.Name).Except(table.Key).Select(name => $"\"{name}\" = s.\"{name}\"").ToList();
        if (values.Count == 0 || _target.Count(_model.Users.Sql) > report.Counts["usersImported"]) return;

        var sameKey = string.Join(" AND ", table.Key.Select(name => $"h.\"{name}\" = s.\"{name}\""));
        _target.Execute($"UPDATE {table.Sql} AS h SET {string.Join(", ", values)} FROM {staged} s WHERE {sameKey}");
    }

    private static string Holds(Reference reference)
    {
        var matches = string.Join(" AND ", reference.Columns.Select(pair => $"p.\"{pair.Other}\" = s.\"{pair.Own}\""));
        return $"s.\"{reference.Columns[0].Own}\" IS NULL OR EXISTS (SELECT 1 FROM {reference.Sql} p WHERE {matches})";
    }

    private long Insert(StoredTable table, string staged, string condition) =>
        _target.Insert(table, table.ColumnList, $"SELECT {table.ColumnList} FROM {staged} s WHERE {condition}", "ORDER BY ordinal ON CONFLICT DO NOTHING");
}
