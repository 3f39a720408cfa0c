using System.Text.Json;
using Auth.Application.Users;
using Auth.Domain.Text;
using Auth.Infrastructure.Import.Reporting;

namespace Auth.WebApi.Import;

internal static class ImportSummary
{
    private const int IdsShown = 20;

    public static void Print(ImportReport report, RegistrationSettings registration)
    {
        var isStopped = report.Outcome == ImportOutcome.Stopped;
        PrintConflicts(report, isStopped ? Console.Error : Console.Out);
        if (isStopped)
        {
            Console.Error.WriteLine(report.Error);
            return;
        }

        Console.WriteLine(report.Outcome == ImportOutcome.DryRun ? "Dry run: nothing was written. An import would give:" : "Done:");
        foreach (var (name, count) in report.Counts) Console.WriteLine($"  {JsonNamingPolicy.SnakeCaseLower.ConvertName(name).Replace('_', ' '),-26}{count}");
        foreach (var (scheme, count) in report.Hashes) Console.WriteLine($"  {$"{scheme} hashes",-25} {count}");
        foreach (var (kind, (count, ids)) in report.Notes)
        {
            Console.WriteLine($"{Explain(kind)} ({count}): {string.Join(", ", ids.Select(Safe))}{More(count - ids.Count)}");
        }

        if (report.BadRowCount > 0) Console.WriteLine($"Rows and values that were left out ({report.BadRowCount}):");
        foreach (var row in report.FirstBadRows) Console.WriteLine($"  {(row.IsKept ? "Value" : "Row")} left out. {row}");
        if (report.BadRowCount > report.FirstBadRows.Count) Console.WriteLine($" {More(report.BadRowCount - report.FirstBadRows.Count)}");

        foreach (var advice in Advice(report, registration)) Console.WriteLine(advice);
    }

    private static IEnumerable<string> Advice(ImportReport report, RegistrationSettings registration)
    {
        foreach (var provider in report.UnconfiguredProviders)
        {
            yield return $"The provider {Safe(provider)} is not configured, so its linked accounts cannot sign in. {HowToConfigure(Safe(provider) ?? "")}";
        }

        if (report.UnverifiedWithPassword > 0 && !registration.RequireVerifiedEmail)
        {
            yield return $"Users with a password whose email address is not verified: {report.UnverifiedWithPassword}. They can sign in here. "
                + "If the old application refused them, set Auth__Registration__RequireVerifiedEmail=true.";
        }

        if (report.Hashes.Count > 0)
        {
            yield return "If the old system added a secret (a pepper) to passwords before hashing them, set Auth__Passwords__LegacyPepper on the server. To be sure, run this again with --check LOGIN.";
        }
    }

    /// <summary>A link matches only under the same id, and the same claim for the user's id.</summary>
    private static string HowToConfigure(string id)
    {
        var variables = $"AUTH_{id.ToUpperInvariant().Replace('-', '_')}";
        return id switch
        {
            "siwe" => "Set Auth__Ethereum__Enabled=true.",
            "microsoft" or "azure" => $"Set {variables}_ID, {variables}_SECRET and {variables}_ISSUER=https://login.microsoftonline.com/common/v2.0."
                + (id == "microsoft" ? " Better Auth knows these users by oid, so set Auth__Providers__microsoft__IdClaim=oid too." : ""),
            _ => $"Set {variables}_ID and {variables}_SECRET, and {variables}_ISSUER if it has no preset.",
        };
    }

    private static void PrintConflicts(ImportReport report, TextWriter output)
    {
        if (report.ConflictCount > 0) output.WriteLine($"Conflicts ({report.ConflictCount}):");
        foreach (var conflict in report.FirstConflicts)
        {
            var claims = string.Join(", ", conflict.Ids.Zip(conflict.Values, (id, value) => $"id {Safe(id)} ({Safe(value)})").Take(IdsShown));
            var fate = report.Outcome == ImportOutcome.Stopped ? "" : conflict.KeptBy is null ? "; left out" : $"; kept by {Safe(conflict.KeptBy)}";
            output.WriteLine($"  {conflict.Kind}: {claims}{More(conflict.Ids.Count - IdsShown)}{fate}");
        }

        if (report.ConflictCount > report.FirstConflicts.Count) output.WriteLine($" {More(report.ConflictCount - report.FirstConflicts.Count)}");
    }

    private static string Explain(string kind) => kind switch
    {
        NoteKinds.NoPassword => "No password; can use a provider, a mailed link or a reset",
        NoteKinds.UnknownHash => "Hash of an unknown scheme; must reset the password",
        NoteKinds.DamagedHash => "Damaged hash; must reset the password",
        NoteKinds.CostlyHash => "Hash too costly to check; must reset the password",
        NoteKinds.MissingPepper => "Hashed with a pepper that is not set here; copy Auth__Passwords__Peppers",
        NoteKinds.Banned => "Banned until an administrator lifts it: locked out, or had a second factor that cannot be carried over",
        NoteKinds.NoLogin => "No email address or username to sign in with",
        NoteKinds.InvalidEmail => "Email address that mail cannot be sent to",
        NoteKinds.ProfileCut => "Name cut short or image left out, for its length",
        NoteKinds.DeletedHere => "Deleted here since an earlier import, and not brought back",
        NoteKinds.PasskeyLost => "Passkeys not carried over; must sign in another way and add them again",
        NoteKinds.OrphanAccount => "Linked accounts left out, because the source has no user with this id",
        NoteKinds.OrphanPassword => "Hashes left out, because the source has no user with this id",
        NoteKinds.ChangedHere => "Changed both here and at the source; what is here stays",
        NoteKinds.UpdateConflict => "New login not carried over, because another user has it",
        _ => kind,
    };

    private static string More(long count) => count > 0 ? $" and {count} more, which --report FILE lists" : "";

    private static string? Safe(string text) => UnicodeText.Tidy(text, 320);
}
