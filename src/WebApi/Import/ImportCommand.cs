using System.CommandLine;
using Auth.Application.Passwords;
using Auth.Domain.Text;
using Auth.Infrastructure.Import;
using Auth.Infrastructure.Import.Reporting;
using Auth.WebApi.Verbs;

namespace Auth.WebApi.Import;

internal static class ImportCommand
{
    private const string KeepFirst = "keep-first";

    public static Command Create(CommandVerbs verbs)
    {
        var source = new Argument<string>("SOURCE") { Description = "A PostgreSQL URL, or a SQLite, CSV, JSON or JSON Lines file. It is only read." };
        var table = Text("--table", "NAME", "The table of users.");
        var map = new Option<string[]>("--map") { HelpName = "FIELD=COLUMN", Description = "The column for a field, such as password=pw_hash. Repeatable. FIELD= leaves it out." };
        var onConflict = new Option<string>("--on-conflict") { Description = "When logins collide: stop (the default), or import every row and let one keep the login." };
        onConflict.AcceptOnlyFromAmong("stop", KeepFirst);
        var dryRun = Flag("--dry-run", "Say what would be imported, and import nothing.");
        var report = Text("--report", "FILE", "Write the mapping, the counts and every finding as JSON.");
        var encoding = Text("--encoding", "NAME", "A file's encoding, if it is not UTF-8, UTF-16 or Windows-1252.");
        var dateOrder = new Option<DateOrder?>("--date-order") { HelpName = "dmy|mdy", Description = "How to read a date such as 03/04/2024." };
        var idPrefix = Text("--id-prefix", "TEXT", "Put this before every id, for a second system whose ids overlap the first's.");
        var skipTakenIds = Flag("--skip-taken-ids", "Leave out, and report, rows whose id belongs to another user here.");
        var allowLocked = Flag("--allow-locked", "Do not ban the users whom the source had locked out.");
        var allowWithoutFactor = Flag("--allow-without-second-factor", "Let users who had a second factor sign in with the password alone.");

        var command = new Command("import", "Bring in users with their ids, passwords, links and live sessions.")
        {
            source, table, map, onConflict, dryRun, report, encoding, dateOrder, idPrefix, skipTakenIds, allowLocked, allowWithoutFactor,
        };
        return verbs.Running(command, (parsed, services) => Task.FromResult(Run(services, new ImportOptions(parsed.GetRequiredValue(source))
        {
            Table = parsed.GetValue(table),
            Map = parsed.GetValue(map) ?? [],
            KeepFirst = parsed.GetValue(onConflict) == KeepFirst,
            DryRun = parsed.GetValue(dryRun),
            ReportPath = parsed.GetValue(report),
            EncodingName = parsed.GetValue(encoding),
            DateOrder = parsed.GetValue(dateOrder),
            IdPrefix = UnicodeText.Tidy(parsed.GetValue(idPrefix), 64) ?? "",
            SkipTakenIds = parsed.GetValue(skipTakenIds),
            AllowLocked = parsed.GetValue(allowLocked),
            AllowWithoutSecondFactor = parsed.GetValue(allowWithoutFactor),
        })));
    }

    private static int Run(IServiceProvider services, ImportOptions options)
    {
        var report = ImportDisplay.Follow(watcher => services.GetRequiredService<Importer>().Run(options, watcher));
        ImportSummary.Print(report, hasLegacyPepper: !string.IsNullOrEmpty(services.GetRequiredService<PasswordSettings>().LegacyPepper));
        return report.Outcome == ImportOutcome.Stopped ? Terminal.Failed : 0;
    }

    private static Option<string?> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description };
}
