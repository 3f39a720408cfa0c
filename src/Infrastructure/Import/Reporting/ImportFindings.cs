using System.Text.Json.Serialization;

namespace Auth.Infrastructure.Import.Reporting;

/// <summary>How a source's tables and columns were understood.</summary>
/// <param name="Fields">The table or column chosen for each field, under the names that <c>--map</c> takes.</param>
/// <param name="UnusedColumns">Columns of the users' table that are not carried over.</param>
/// <param name="UnusedTables">Tables that seem to be about signing in, and are not carried over.</param>
public sealed record ImportMapping(
    string Source, string Layout, IReadOnlyDictionary<string, string> Fields, IReadOnlyList<string> UnusedColumns, IReadOnlyList<string> UnusedTables)
{
    /// <summary>What the source cannot show, and what else to know before anything is written.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];
}

/// <summary>A row, or one of its values, that could not be read.</summary>
/// <param name="Line">In a database, the row's place in its table.</param>
/// <param name="IsKept">Only the value is left out.</param>
internal sealed record BadRow(string Table, string? File, long Line, string? Id, string Cause, bool IsKept)
{
    /// <summary>Where it is, in words.</summary>
    [JsonIgnore]
    public string Place { get; init; } = "";

    public override string ToString() => $"{Place}: {Cause}{(Cause.EndsWith('?') ? "" : ".")}";
}

/// <summary>A login, link or id that several rows claim.</summary>
/// <param name="Values">What each of the ids claims.</param>
/// <param name="KeptBy">The user who keeps what is contested, or would under <c>keep-first</c>.</param>
public sealed record ImportConflict(string Kind, IReadOnlyList<string> Ids, IReadOnlyList<string> Values, string? KeptBy)
{
    public const string IdTaken = "id-taken";
}

/// <summary>Something that the operator should know about one user.</summary>
public sealed record ImportNote(string Kind, string Id, string? Detail = null);

/// <summary>Scripts read these from the report, so they never change.</summary>
public static class NoteKinds
{
    public const string NoPassword = "no-password";
    public const string UnknownHash = "unknown-hash";
    public const string DamagedHash = "damaged-hash";
    public const string CostlyHash = "costly-hash";
    public const string MissingPepper = "missing-pepper";
    public const string Banned = "banned";
    public const string NoLogin = "no-login";
    public const string InvalidEmail = "invalid-email";
    public const string ProfileCut = "profile-cut";
    public const string DeletedHere = "deleted-here";
    public const string PasskeyLost = "passkey-lost";
    public const string OrphanAccount = "orphan-account";
    public const string OrphanPassword = "orphan-password";
    public const string ChangedHere = "changed-here";
    public const string UpdateConflict = "update-conflict";
}

/// <summary>Follows an import as it runs.</summary>
public interface IImportWatcher
{
    void Chose(ImportMapping mapping);

    /// <param name="fraction">From 0 to 1, or null if there is no telling.</param>
    void Advance(string stage, double? fraction);
}
