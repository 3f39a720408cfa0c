using System.Text.Json;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Import.Writing;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>Streams another system's tables into the staging tables, and notes every row that cannot be read.</summary>
internal sealed class SourceLoader(ISource source, SourceLayout layout, SourceFacts facts, Staging staging, ImportReport report, IImportWatcher watcher)
{
    private const int BatchSize = 10_000;

    public void Load(HashStaging hashes, ISecretBox box)
    {
        hashes.Recipe = HashRecipe.Parse(facts.Setting("recipe"), hasSalts: (layout.Passwords ?? layout.Users).Has(UserColumns.Salt));
        var (users, related) = (new UserRows(source, layout, facts, hashes), new RelatedRows(layout, facts.Options, hashes, box, facts.Now));
        var belongings = new Belongings(staging, box);

        void Load(TableMap? map, StagingTable table, string what, Func<StagedRow, Cells, bool> fill)
        {
            if (map is not null) LoadInBatches(Rows(map, table, what, fill), table, belongings);
        }

        bool Keep(ImportedUser? user, Cells cells)
        {
            if (user is not null) belongings.Add(user, cells);
            return user is not null;
        }

        Load(layout.Users, staging.Users, "users", (row, cells) => Keep(users.Fill(row, cells), cells));
        Load(layout.Passwords, staging.Passwords, "passwords", related.FillPassword);
        Load(layout.Side, staging.Passwords, $"{layout.Side?.Table}", (row, cells) =>
        {
            var user = ReadSideRow(cells);
            if (!Keep(user, cells) || user!.PasswordHash is null) return false;

            hashes.Fill(row, user.PasswordHash, salt: null);
            row["user_id"] = user.Id;
            return true;
        });
        Load(layout.Factors, staging.Factors, "second factors", (_, cells) =>
        {
            Keep(related.ReadFactor(cells), cells);
            return false;
        });
        Load(layout.Accounts, staging.Accounts, "accounts", related.FillAccount);
        Load(layout.Sessions, staging.Of(staging.Model.Sessions), "sessions", related.FillSession);
        Load(layout.Passkeys, staging.Of(staging.Model.Passkeys), "passkeys", related.FillPasskey);

        if ((layout.Passwords ?? layout.Side) is { } passwords) JoinPasswords(passwords.Table);
        FactorMerge.HoldThoseWithoutSecret(staging, facts.Options);
        FactorMerge.FindLostPasskeys(staging);
    }

    private ImportedUser? ReadSideRow(Cells cells)
    {
        var user = layout.System!.ReadSideRow(new SourceRecord(cells), facts);
        user?.Id = facts.Options.IdPrefix + (cells.Key(UserColumns.Id, user.Id) ?? throw cells.Broken(UserColumns.Id, "is empty"));
        return user;
    }

    private void JoinPasswords(SourceTable table)
    {
        var target = staging.Target;
        if (target.Query("SELECT user_id FROM import_passwords GROUP BY user_id HAVING count(*) > 1 LIMIT 20").Select(row => row[0]).ToList() is [_, ..] ids)
        {
            throw new SetupException($"{table} has more than one password for the users {Spelling.List(ids)}. Leave one each.");
        }

        target.Execute("""
            UPDATE import_users SET password_hash = p.password_hash, scheme = p.scheme, hash_fault = p.hash_fault, digest = p.digest, password_mark = p.password_mark
            FROM import_passwords p WHERE p.user_id = import_users.id
            """);
    }

    private void LoadInBatches(IEnumerable<StagedRow?> rows, StagingTable table, Belongings belongings)
    {
        using var all = rows.GetEnumerator();
        var hasMore = true;
        IEnumerable<StagedRow> Batch()
        {
            for (var count = 0; count < BatchSize && (hasMore = all.MoveNext()); count++)
            {
                if (all.Current is { } row) yield return row;
            }
        }

        while (hasMore)
        {
            staging.Target.Load(table, Batch());
            belongings.Flush();
        }
    }

    /// <summary>Null for a row that is not staged, which still counts towards its batch.</summary>
    private IEnumerable<StagedRow?> Rows(TableMap map, StagingTable table, string what, Func<StagedRow, Cells, bool> fill)
    {
        var ordinal = 0L;
        int[] needed = map != layout.Users ? map.Needed : layout.System is null ? [.. map.Needed, .. layout.Unclear.Places] : TableMap.Bare(map.Table).Needed;
        foreach (var found in source.Read(map.Table, needed))
        {
            if (ordinal++ % 1024 == 0) watcher.Advance($"Reading {what}", source.Progress);

            var (row, cells, isWanted) = (table.NewRow(), new Cells(map, found, source.IsFile, report), false);
            row["ordinal"] = ordinal;
            if ((found.Fault ?? FaultOf(() => isWanted = fill(row, cells))) is { } fault) Skip(cells.Describe(fault, isKept: false), map);
            yield return isWanted ? row : null;
        }
    }

    private static string? FaultOf(Action fill)
    {
        try
        {
            fill();
            return null;
        }
        catch (BadValueException bad)
        {
            return bad.Message;
        }
        catch (Exception exception) when (exception is JsonException || exception is InvalidOperationException { Source: "System.Text.Json" or "System.Text.Json.Rethrowable" })
        {
            // The parser's own message may quote a hash.
            return "JSON inside one of its values is broken";
        }
    }

    private void Skip(BadRow row, TableMap map)
    {
        report.Add(row);

        // Without its row in such a table, a user would get in by their password alone.
        var showsFactors = map == layout.Factors || (map == layout.Side && !UserColumns.Password.IsIn(map.Table));
        if (showsFactors && facts.Options is { SkipBadRows: true, AllowWithoutSecondFactor: false })
        {
            throw new SetupException($"{row}\nNothing was written. This row cannot be skipped, because it may show someone's second factor.");
        }
    }
}
