using Auth.Infrastructure.Import.Reporting;
using Spectre.Console;

namespace Auth.WebApi.Import;

/// <summary>Prints the mapping, and on a terminal draws a progress bar under it.</summary>
internal sealed class ImportDisplay(Action<string> print, ProgressTask? bar) : IImportWatcher
{
    public static ImportReport Follow(Func<IImportWatcher, ImportReport> import)
    {
        if (Console.IsOutputRedirected || !AnsiConsole.Profile.Capabilities.Ansi) return import(new ImportDisplay(Console.WriteLine, null));

        var console = AnsiConsole.Create(new AnsiConsoleSettings { Interactive = InteractionSupport.Yes });
        return console.Progress().AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
            .Start(progress => import(new ImportDisplay(console.WriteLine, progress.AddTask("Opening the source").IsIndeterminate())));
    }

    public void Chose(ImportMapping mapping)
    {
        print($"Source: {mapping.Source}");
        print($"Layout: {mapping.Layout}");
        if (mapping.Fields.Count > 0) print("Mapping (change it with --map FIELD=COLUMN):");
        foreach (var (field, column) in mapping.Fields) print($"  {field,-20}{column}");
        if (mapping.UnusedColumns.Count > 0) print($"Columns not carried over: {string.Join(", ", mapping.UnusedColumns)}");
        if (mapping.UnusedTables.Count > 0) print($"Tables not carried over: {string.Join(", ", mapping.UnusedTables)}");
        foreach (var caution in mapping.Cautions) print($"Caution: {caution}");
    }

    public void Advance(string stage, double? fraction)
    {
        // At 100 the bar would count as finished, and its clock would stop.
        if (bar is not null) (bar.Description, bar.IsIndeterminate, bar.Value) = (stage, fraction is null, Math.Min(99, 100 * fraction ?? 0));
    }
}
