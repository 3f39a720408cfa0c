using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Rows;

namespace Auth.Infrastructure.Import.Writing;

/// <summary>The steps from staged rows to committed ones.</summary>
internal sealed class Merge(Staging staging, ImportOptions options, ImportReport report, IImportWatcher watcher, ImportContext context, bool isExport)
{
    private readonly Target _target = staging.Target;
    private readonly UserMerge _users = new(staging, report);
    private readonly LoginConflicts _logins = new(staging, report);
    private readonly AccountMerge _accounts = new(staging, report);

    private readonly UserUpdate _update = new(staging, report);
    private long _takenIds;
    private long _contestedLogins;
    private long _contestedLinks;

    public void Run(HashStaging hashes)
    {
        _users.RefuseRepeatedIds();

        // Wrapping may take hours, so it waits for a first comparison, and no lock is held meanwhile.
        if (hashes.HasDigests && !options.DryRun)
        {
            if (!Compare())
            {
                ReportConflicts();
                return;
            }

            hashes.WrapDigests(_target, options.Update ? _update.NeedingTheirHash : UserMerge.New, watcher);
        }

        if (!options.DryRun) _target.BeginWriting();
        var mayGoOn = Compare();
        ReportConflicts();
        if (mayGoOn) Write();
    }

    private bool Compare()
    {
        watcher.Advance("Comparing logins", null);
        _users.FindKnown(isExport, options.Update);
        (_takenIds, _contestedLogins, _contestedLinks) = (_target.Count("import_known WHERE fate = 'taken'"), _logins.Find(), _accounts.Find());

        report.Error = _takenIds > 0 && !options.SkipTakenIds
            ? "Nothing was written: some ids belong to other users here. Give --id-prefix TEXT to import another system's users under new ids, "
                + "or --skip-taken-ids to leave these rows out."
            : _contestedLogins + _contestedLinks > 0 && !options.KeepFirst
                ? "Nothing was written: some logins or linked accounts collide. Fix them in the source, or give --on-conflict keep-first to import every row "
                    + "and leave each contested login with one user."
                : null;
        if (report.Error is not null) report.Outcome = ImportOutcome.Stopped;
        return report.Error is null;
    }

    private void ReportConflicts()
    {
        if (_takenIds > 0) _users.ReportTakenIds();
        if (_contestedLogins > 0) _logins.Report();
        if (_contestedLinks > 0) _accounts.Report();
    }

    private void Write()
    {
        watcher.Advance(options.DryRun ? "Counting" : "Writing", null);
        if (_contestedLogins > 0) _logins.Settle();

        _users.Write();
        if (options.Update) _update.Write();
        _accounts.Write();
        var rows = new RowMerge(staging, report);
        if (isExport) rows.WriteExported();
        else rows.WriteForeignSessions();
        if (!isExport) new FactorMerge(staging, report).Write();

        _users.Remember();
        _users.ReportNotes();
        if (!isExport) _accounts.ReportUnusable(context.IsProvider);
        if (!options.DryRun)
        {
            foreach (var (type, count) in new[] { ("users_imported", report.Counts["usersImported"]), ("users_updated", report.Counts.GetValueOrDefault("usersUpdated")) })
            {
                if (count > 0) _target.Execute($"INSERT INTO {staging.Model.Audit.Sql} (at, type, actor, detail) VALUES (@now, '{type}', 'cli', '{count} users')");
            }

            _target.Commit();
        }

        report.Outcome = options.DryRun ? ImportOutcome.DryRun : ImportOutcome.Imported;
    }
}
