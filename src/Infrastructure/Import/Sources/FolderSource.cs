using System.Text.RegularExpressions;
using Auth.Application.Settings;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>The files of a folder, as one source. Tables of one name, or whose names differ in a closing number, are parts of one.</summary>
internal sealed partial class FolderSource : ISource
{
    private const int MaxKept = 200;

    private static readonly string[] NoData = [".md", ".pdf", ".log", ".html", ".zip", ".gz", ".gpg", ".pgp", ".asc", ".bson"];

    private readonly string _path;
    private readonly Func<string, ISource> _open;

    // Opening a file reads all of it. But Keycloak writes one for every 50 users, so only the first few are kept open.
    private readonly Dictionary<string, ISource> _kept = [];
    private readonly Dictionary<SourceTable, List<(string File, string Table)>> _parts = new(ReferenceEqualityComparer.Instance);
    private string? _parentKey;

    /// <param name="others">Files of this import that are no part of the source.</param>
    public FolderSource(string path, string?[] others, Func<string, ISource> open)
    {
        (_path, _open) = (Path.GetFullPath(path), open);
        var files = Directory.EnumerateFiles(_path).Except(others.OfType<string>().Select(Path.GetFullPath))
            .Where(file => !Path.GetFileName(file).StartsWith('.') && new FileInfo(file).Length > 0).Order(StringComparer.Ordinal).ToLookup(IsData);
        Unread = [.. files[false].Select(file => Path.GetFileName(file))];

        var found = new OrderedDictionary<(string? Schema, string Name, string? Parent), (List<string> Columns, List<(string, string)> Parts)>();
        foreach (var file in files[true])
        {
            var source = InFile(file, () => open(file));
            using var passing = _kept.Count < MaxKept && _kept.TryAdd(file, source) ? null : source;
            foreach (var table in source.Tables)
            {
                var key = (table.Schema, NameIn(file, table.Name), table.Parent is null ? null : NameIn(file, table.Parent));
                if (!found.TryGetValue(key, out var whole)) found[key] = whole = ([], []);
                whole.Columns.AddRange([.. table.Columns.Except(whole.Columns)]);
                whole.Parts.Add((file, table.ToString()));
                if (whole.Columns.Count > SourceLimits.Columns) throw SourceLimits.TooManyColumns(1);
            }
        }

        foreach (var (key, whole) in found) _parts[new SourceTable(key.Schema, key.Name, whole.Columns) { Parent = key.Parent }] = whole.Parts;
        Tables = [.. _parts.Keys];
    }

    public string Description => $"folder {_path}";

    public bool IsFile => true;

    public IReadOnlyList<SourceTable> Tables { get; }

    public double Progress { get; private set; }

    /// <summary>The names of the files that were taken for something else than data.</summary>
    public IReadOnlyList<string> Unread { get; }

    public void IdentifyParentsBy(string column) => _parentKey = column;

    public IEnumerable<SourceRow> Read(SourceTable table, IReadOnlyCollection<int> needed)
    {
        foreach (var (index, (file, name)) in _parts[table].Index())
        {
            using var passing = _kept.ContainsKey(file) ? null : InFile(file, () => _open(file));
            var source = passing ?? _kept[file];
            if (_parentKey is not null) source.IdentifyParentsBy(_parentKey);

            var part = source.Tables.Single(other => other.ToString() == name);
            var places = part.Columns.Select(column => table.PlaceOf(column)!.Value).ToArray();
            using var rows = source.Read(part, [.. Enumerable.Range(0, places.Length).Where(i => needed.Contains(places[i]))]).GetEnumerator();
            for (var (next, shown) = ((Func<bool>)rows.MoveNext, Path.GetFileName(file)); InFile(file, next);)
            {
                var values = new string?[table.Columns.Count];
                for (var i = 0; i < places.Length && i < rows.Current.Values.Length; i++) values[places[i]] = rows.Current.Values[i];
                Progress = (index + Math.Min(1, source.Progress)) / _parts[table].Count;
                yield return rows.Current with { Values = values, File = shown };
            }
        }
    }

    public void Dispose()
    {
        foreach (var source in _kept.Values) source.Dispose();
    }

    private static bool IsData(string file) =>
        !NoData.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase) && !Path.GetFileName(file).StartsWith("README", StringComparison.OrdinalIgnoreCase);

    /// <summary>A table that is named after its file loses the extension, and the number of its part.</summary>
    private static string NameIn(string file, string table) => Path.GetFileName(file) is var name && table.StartsWith(name, StringComparison.Ordinal)
        ? PartNumber().Replace(Path.GetFileNameWithoutExtension(name), "") + table[name.Length..]
        : table;

    private static T InFile<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (SetupException failed) when (!failed.Message.Contains(file, StringComparison.Ordinal))
        {
            throw new SetupException($"{Spelling.Show(Path.GetFileName(file))}: {failed.Message}");
        }
    }

    [GeneratedRegex(@"(?<=.)[-_. ]?[0-9]+\z")]
    private static partial Regex PartNumber();
}
