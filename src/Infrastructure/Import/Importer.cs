using System.Data.Common;
using Auth.Application.Passwords;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Reporting;
using Auth.Infrastructure.Import.Rows;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Writing;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Storage;

namespace Auth.Infrastructure.Import;

/// <summary>Stages a source in temporary tables, compares it with what is here, and writes what is new in one transaction.</summary>
public sealed class Importer(
    AuthDbContext db, DatabaseAddress address, ISecretBox box, ServerSecrets secrets, ImportedHashes imported, PasswordSettings passwords, TimeProvider clock)
{
    /// <exception cref="SetupException">The source cannot be read or understood. Nothing was written.</exception>
    public ImportReport Run(ImportOptions options, IImportWatcher watcher)
    {
        if (options.ReportPath is { } path) OutputFile.RefuseToReplace(path, "--report", SourceOpener.PathIn(options.Source), OutputFile.FileOf(address));
        using var report = new ImportReport(options.ReportPath);
        try
        {
            Run(options, watcher, report);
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

    private void Run(ImportOptions options, IImportWatcher watcher, ImportReport report)
    {
        var (now, hashes) = (clock.GetUtcNow(), new HashStaging(imported));
        using var target = Target.Open(address, now, options.DryRun);
        target.BeginStaging();
        var staging = new Staging(target, new StoredModel(db));

        bool isExport;
        using (var opened = SourceOpener.Open(options))
        {
            void Announce(ImportMapping mapping)
            {
                report.Add(mapping);
                watcher.Chose(mapping);
            }

            isExport = opened is ExportReader;
            if (opened is ExportReader export)
            {
                Announce(export.Describe(options));
                export.Load(staging, secrets, passwords, watcher);
            }
            else
            {
                var source = (ISource)opened;
                var layout = new SourceLayout(source, options, [.. staging.Model.All.Select(table => table.Name)]);
                Announce(layout.Describe());
                new SourceLoader(source, layout, staging, watcher)
                    .Load(new UserRows(source, layout, options, hashes, now), new RelatedRows(layout, options, hashes, box, now), options);
            }
        }

        new Merge(staging, options, report, watcher, isExport).Run(hashes);
        if (isExport && report.Outcome == ImportOutcome.Imported) Backfill.RunAsync(db, CancellationToken.None).GetAwaiter().GetResult();
    }
}
