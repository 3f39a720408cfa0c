using System.Data.Common;
using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Rows;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Systems;
using Auth.Infrastructure.Import.Writing;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Import;

/// <summary>Stages a source in temporary tables, compares it with what is here, and writes what is new in one transaction.</summary>
public sealed class Importer(
    AuthDbContext db, DatabaseAddress address, ISecretBox box, ServerSecrets secrets, ImportedHashes imported, PasswordSettings passwords, TimeProvider clock)
{
    internal ImportContext Context { get; set; } = new(KnownSystems.Create(), new([]), _ => true, box as KeyRing);

    /// <exception cref="SetupException">The source cannot be read or understood. Nothing was written.</exception>
    public ImportReport Run(ImportOptions options, IImportWatcher watcher) => Run(options, watcher, trial: null);

    /// <summary>Reads the source as a dry run does, and goes no further than the trial.</summary>
    internal TrialVerdict Try(SignInTrial trial, ImportOptions options, IImportWatcher watcher)
    {
        var report = Run(options with { DryRun = true, SkipBadRows = true }, watcher, trial);
        return trial.Verdict == SignInTrial.Unknown && report.BadRowCount > 0
            ? SignInTrial.Unknown with { Reason = $"{SignInTrial.Unknown.Reason} Some rows could not be read, and --dry-run lists them." }
            : trial.Verdict!;
    }

    private ImportReport Run(ImportOptions options, IImportWatcher watcher, SignInTrial? trial)
    {
        if (options.ReportPath is { } path)
        {
            OutputFile.RefuseToReplace(path, "--report", SourceOpener.PathIn(options.Source), options.SettingsPath, OutputFile.FileOf(address));
        }
        using var report = new ImportReport(options.ReportPath);
        try
        {
            StageAndMerge(options, watcher, report, trial);
            return report;
        }
        catch (Exception exception) when (Explain(exception) is { } reason)
        {
            report.Error = reason;
            throw new SetupException(reason);
        }
    }

    private static string? Explain(Exception exception) => exception switch
    {
        SetupException => exception.Message,
        _ when DatabaseFaults.IsConflict(exception) => "A user here took one of the logins or links while the import ran. Nothing was written. Run it again.",
        DbException => $"The database failed: {DatabaseFaults.Describe(exception)}",
        IOException or UnauthorizedAccessException => $"A file cannot be used. {exception.Message}",
        _ => null,
    };

    private void StageAndMerge(ImportOptions options, IImportWatcher watcher, ImportReport report, SignInTrial? trial)
    {
        var (facts, hashes, model) = (new SourceFacts(options, passwords.LegacyPepper, clock.GetUtcNow()), new HashStaging(imported, Context.Keys), new StoredModel(db));
        using var target = Target.Open(address, facts.Now, options.DryRun);
        target.BeginStaging();
        if (options.DryRun)
        {
            model.StandInForWhatIsMissing(target);
            Context.Keys?.OpenWithoutWriting(target.ReadKeys(model.Keys));
        }

        var staging = new Staging(target, model);
        var isExport = Stage(facts, staging, hashes, report, watcher);
        if (report.BadRowCount > 0 && !options.SkipBadRows)
        {
            throw new SetupException($"{report.DescribeBadRows()}\nNothing was written. Fix the source, or give --on-error skip to import the rest without these rows and values.");
        }

        if (trial is not null) trial.Run(staging, hashes);
        else new Merge(staging, options, report, watcher, Context, isExport).Run(hashes);
        if (isExport && report.Outcome == ImportOutcome.Imported) Backfill.RunAsync(db, CancellationToken.None).GetAwaiter().GetResult();
    }

    /// <summary>Returns whether the source is an export of this server.</summary>
    private bool Stage(SourceFacts facts, Staging staging, HashStaging hashes, ImportReport report, IImportWatcher watcher)
    {
        void Announce(ImportMapping mapping)
        {
            report.Add(mapping);
            watcher.Chose(mapping);
        }

        using var opened = SourceOpener.Open(facts.Options);
        if (opened is ExportReader export)
        {
            Announce(export.Describe(facts.Options));
            export.Load(staging, secrets, passwords, watcher);
            return true;
        }

        var layout = new SourceLayout((ISource)opened, facts, Context, imported, [.. staging.Model.All.Select(table => table.Name)]);
        Announce(layout.Describe());
        new SourceLoader((ISource)opened, layout, facts, staging, report, watcher).Load(hashes, box);
        return false;
    }
}
