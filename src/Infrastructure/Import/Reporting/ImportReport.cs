using System.Text.Encodings.Web;
using System.Text.Json;

namespace Auth.Infrastructure.Import.Reporting;

/// <summary>How an import ended.</summary>
public enum ImportOutcome
{
    Failed,
    Stopped,
    DryRun,
    Imported,
}

/// <summary>What an import found and did. Memory holds the first few findings of each kind, and the file all of them.</summary>
public sealed class ImportReport : IDisposable
{
    private const int ConflictsKept = 200;
    private const int NotesKept = 20;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly FileStream? _file;
    private readonly Utf8JsonWriter? _writer;
    private readonly Queue<string> _listsToCome = new(["badRows", "conflicts", "notes"]);
    private string? _openList;

    internal ImportReport(string? path)
    {
        if (path is null) return;
        _file = OutputFile.Create(path, "--report");
        _writer = new Utf8JsonWriter(_file, new JsonWriterOptions { Indented = true, Encoder = Json.Encoder });
        _writer.WriteStartObject();
    }

    public ImportOutcome Outcome { get; internal set; }

    /// <summary>Why nothing was written.</summary>
    public string? Error { get; internal set; }

    public OrderedDictionary<string, long> Counts { get; } = [];

    /// <summary>The new users' usable hashes, by scheme.</summary>
    public OrderedDictionary<string, long> Hashes { get; } = [];

    public List<ImportConflict> FirstConflicts { get; } = [];

    public long ConflictCount { get; private set; }

    public OrderedDictionary<string, (long Count, List<string> FirstIds)> Notes { get; } = [];

    internal List<BadRow> FirstBadRows { get; } = [];

    internal long BadRowCount { get; private set; }

    /// <summary>The providers of imported links that nobody can sign in with here.</summary>
    internal List<string> UnconfiguredProviders { get; } = [];

    /// <summary>The new users with a password whose email address the source has as unverified.</summary>
    internal long UnverifiedWithPassword { get; set; }

    internal void Add(BadRow row)
    {
        if (++BadRowCount <= ConflictsKept) FirstBadRows.Add(row);
        Append("badRows", row);
    }

    internal void Add(ImportMapping mapping)
    {
        Write("source", mapping.Source);
        Write("layout", mapping.Layout);
        Write("mapping", mapping.Fields);
        Write("unusedColumns", mapping.UnusedColumns);
        Write("unusedTables", mapping.UnusedTables);
        Write("cautions", mapping.Cautions);
    }

    internal void Add(ImportConflict conflict)
    {
        if (++ConflictCount <= ConflictsKept) FirstConflicts.Add(conflict);
        Append("conflicts", conflict);
    }

    internal void Add(ImportNote note)
    {
        var (count, ids) = Notes.GetValueOrDefault(note.Kind, (0, []));
        if (count < NotesKept) ids.Add(note.Id);
        Notes[note.Kind] = (count + 1, ids);
        Append("notes", note);
    }

    internal string DescribeBadRows() =>
        string.Join('\n', FirstBadRows) + (BadRowCount > FirstBadRows.Count ? $"\nThere are {BadRowCount - FirstBadRows.Count} more, which --report FILE lists." : "");

    public void Dispose()
    {
        if (_writer is null) return;
        MoveTo("notes");
        _writer.WriteEndArray();

        // A failure undoes whatever had been counted.
        if (Outcome == ImportOutcome.Failed) Counts.Clear();
        Write("counts", Counts);
        Write("hashes", Hashes);
        Write("unconfiguredProviders", UnconfiguredProviders);
        Write("unverifiedWithPassword", UnverifiedWithPassword);
        Write("outcome", JsonNamingPolicy.KebabCaseLower.ConvertName(Outcome.ToString()));
        Write("error", Error);
        _writer.WriteEndObject();
        _writer.Dispose();
        _file!.WriteByte((byte)'\n');
        _file.Dispose();
    }

    private void Write<T>(string name, T value)
    {
        if (_writer is null) return;
        _writer.WritePropertyName(name);
        JsonSerializer.Serialize(_writer, value, Json);
    }

    private void Append<T>(string list, T item)
    {
        if (_writer is null) return;
        MoveTo(list);
        JsonSerializer.Serialize(_writer, item, Json);
    }

    private void MoveTo(string list)
    {
        while (_openList != list)
        {
            if (_openList is not null) _writer!.WriteEndArray();
            _writer!.WriteStartArray(_openList = _listsToCome.Dequeue());
        }
    }
}
