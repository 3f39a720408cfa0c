using System.CommandLine;
using Auth.Application.Passwords;
using Auth.Application.Users;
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
        var source = new Argument<string>("SOURCE") { Description = "A PostgreSQL URL; a SQLite, CSV, JSON or SQL dump file; or a folder of such files. It is only read." };
        var table = Text("--table", "NAME", "The table of users.");
        var map = new Option<string[]>("--map") { HelpName = "FIELD=COLUMN", Description = "The column for a field, such as password=pw_hash. Repeatable. FIELD= leaves it out." };
        var onConflict = new Option<string>("--on-conflict") { Description = "When users share an email address or username: stop (the default), or import them all and let one keep it." };
        onConflict.AcceptOnlyFromAmong("stop", KeepFirst);
        var dryRun = Flag("--dry-run", "Say what would be imported, and write nothing.");
        var settings = Text("--source-settings", "FILE", "JSON with what the source's files lack, such as Firebase's hash_config or Laravel's APP_KEY.");
        var onError = new Option<string>("--on-error") { Description = "At bad rows: list them and stop (the default), or skip them and import the rest." };
        onError.AcceptOnlyFromAmong("stop", "skip");
        var update = Flag("--update", "Also carry over passwords and profiles that changed at the source, unless they changed here too.");
        var check = Text("--check", "LOGIN", "Ask for this user's password, and say whether it would sign in. Nothing is written.");
        var report = Text("--report", "FILE", "Write the mapping, the counts and every finding as JSON.");
        var encoding = Text("--encoding", "NAME", "A file's encoding, if it is not UTF-8, UTF-16 or Windows-1252.");
        var dateOrder = new Option<DateOrder?>("--date-order") { HelpName = "dmy|mdy", Description = "How to read a date such as 03/04/2024." };
        var idPrefix = Text("--id-prefix", "TEXT", "Put this before every id, for a second system whose ids overlap the first's.");
        var skipTakenIds = Flag("--skip-taken-ids", "Leave out, and report, rows whose id belongs to another user here.");
        var allowLocked = Flag("--allow-locked", "Do not ban the users whom the source had locked out.");
        var allowWithoutFactor = Flag("--allow-without-second-factor", "Let users whose second factor cannot be carried over sign in with the password alone.");

        var command = new Command("import", "Import users with their ids, password hashes, linked accounts and sessions.")
        {
            source, settings, table, map, onConflict, onError, update, dryRun, check, report,
            encoding, dateOrder, idPrefix, skipTakenIds, allowLocked, allowWithoutFactor,
        };
        return verbs.Running(command, (parsed, services) => Task.FromResult(Run(services, parsed.GetValue(check), new ImportOptions(parsed.GetRequiredValue(source))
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
            SettingsPath = parsed.GetValue(settings),
            SkipBadRows = parsed.GetValue(onError) == "skip",
            Update = parsed.GetValue(update),
        })), leavesNoTrace: parsed => parsed.GetValue(dryRun) || parsed.GetValue(check) is not null);
    }

    private static int Run(IServiceProvider services, string? loginToCheck, ImportOptions options)
    {
        var importer = services.GetRequiredService<Importer>();
        if (loginToCheck is not null)
        {
            var trial = new SignInTrial(loginToCheck, Terminal.ReadPassword, services.GetRequiredService<IPasswordHasher>());
            var verdict = importer.Try(trial, options, new ImportDisplay(Console.WriteLine, bar: null));
            Console.WriteLine($"This would {(verdict.SignsIn ? "" : "NOT ")}sign in. {UnicodeText.Tidy(verdict.Reason, 1000)} Nothing was written.");
            return verdict.SignsIn ? 0 : Terminal.Failed;
        }

        var report = ImportDisplay.Follow(watcher => importer.Run(options, watcher));
        ImportSummary.Print(report, services.GetRequiredService<RegistrationSettings>());
        return report.Outcome == ImportOutcome.Stopped ? Terminal.Failed : 0;
    }

    private static Option<string?> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description };
}
