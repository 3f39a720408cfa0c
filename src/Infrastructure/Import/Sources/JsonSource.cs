using System.Text.Json;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Layout;

namespace Auth.Infrastructure.Import.Sources;

/// <summary>Makes tables of the rows in a JSON file, and of the rows that are nested in those.</summary>
internal sealed class JsonSource : ISource
{
    private const string Owner = "userId";

    private static readonly Field Nested = Field.Of("nested", "account accounts session sessions authenticator authenticators passkey passkeys");

    private readonly SourceFile _file;
    private readonly JsonRows _rows;
    private readonly Dictionary<string, Keys> _tables = [];
    private string? _parentKey;

    public JsonSource(SourceFile file)
    {
        (_file, _rows) = (file, new JsonRows(file));

        // Any row may be the first to have a key, and that key may be "banned".
        BrokenJsonException? firstBroken = null;
        foreach (var row in _rows.Read())
        {
            var broken = row.Broken ?? Attempt(() => Learn(row, parent: null));
            firstBroken ??= broken;
        }

        Tables = [.. _tables.Select(table => new SourceTable(null, table.Key, [.. table.Value.Names]) { Parent = table.Value.Parent })];
        if (Tables.Count == 0 && firstBroken is not null) throw new SetupException(firstBroken.Message);
    }

    public string Description => $"JSON file {_file.Path} ({_file.EncodingName})";

    public bool IsFile => true;

    public IReadOnlyList<SourceTable> Tables { get; }

    public double Progress => _file.Progress;

    public void IdentifyParentsBy(string column) => _parentKey = column;

    public IEnumerable<SourceRow> Read(SourceTable table, IReadOnlyCollection<int> needed)
    {
        var (wanted, found) = (needed.ToHashSet(), new List<SourceRow>());
        foreach (var row in _rows.Read().Where(row => row.Table == (table.Parent ?? table.Name) || (row.Broken is not null && !_tables.ContainsKey(row.Table))))
        {
            found.Clear();
            var broken = row.Broken ?? Attempt(() => found.AddRange(table.Parent is null ? [ValuesOf(row, wanted)] : NestedIn(row, table, wanted)));

            // A parent that is broken is reported once, with its own table.
            if (broken is null) foreach (var read in found) yield return read;
            else if (table.Parent is null || row.Broken is null) yield return new SourceRow(broken.Line, []) { Fault = broken.Cause };
        }
    }

    public void Dispose()
    {
        // Each reading closes its own stream.
    }

    private static BrokenJsonException? Attempt(Action read)
    {
        try
        {
            read();
            return null;
        }
        catch (BrokenJsonException broken)
        {
            return broken;
        }
    }

    private SourceRow ValuesOf(JsonRow row, HashSet<int> wanted)
    {
        var keys = _tables[row.Table];
        var values = new string?[keys.Names.Count];
        foreach (var member in row.Members)
        {
            var place = keys.PlaceOf(row.Json.NameOf(member));
            if (!wanted.Contains(place) || row.Json.TextOf(member.Value) is not { } value) continue;

            values[place] = (values[place] ?? value) == value
                ? value
                : throw new BrokenJsonException(row.Json.Line, $"the object has two values for {Spelling.Show(keys.Names[place])}");
        }

        return new SourceRow(row.Json.Line, values);
    }

    private IEnumerable<SourceRow> NestedIn(JsonRow parent, SourceTable table, HashSet<int> wanted)
    {
        var key = _parentKey is null ? -1 : _tables[parent.Table].Names.IndexOf(_parentKey);
        var owner = ValuesOf(parent, [key]).Values.ElementAtOrDefault(key);
        foreach (var child in ChildrenOf(parent).Where(child => child.Table == table.Name))
        {
            var row = ValuesOf(child, wanted);
            row.Values[_tables[table.Name].PlaceOf(Owner)] = owner;
            yield return row;
        }
    }

    private void Learn(JsonRow row, string? parent)
    {
        if (!_tables.TryGetValue(row.Table, out var keys)) _tables[row.Table] = keys = new Keys { Parent = parent };
        if (parent is not null) keys.PlaceOf(Owner);
        foreach (var member in row.Members) keys.PlaceOf(row.Json.NameOf(member));

        if (keys.Spellings > SourceLimits.Columns || _tables.Count > SourceLimits.Columns) throw SourceLimits.TooManyColumns(row.Json.Line);
        if (parent is null && keys.MayNest) foreach (var child in ChildrenOf(row)) Learn(child, row.Table);
    }

    /// <summary>The rows that an ORM writes inside their user, as Prisma's <c>include</c> does.</summary>
    private IEnumerable<JsonRow> ChildrenOf(JsonRow row) =>
        from member in row.Members
        where member.Value.ValueKind == JsonValueKind.Array && Nested.IsSpelled(row.Json.NameOf(member))
        let keys = _tables[row.Table]
        from child in member.Value.EnumerateArray()
        where child.ValueKind == JsonValueKind.Object
        select row with { Table = SourceTable.NestedName(row.Table, keys.Names[keys.PlaceOf(row.Json.NameOf(member))]), Row = child };

    /// <summary>A table's columns. Rows may spell one key in several ways.</summary>
    private sealed class Keys
    {
        private readonly Dictionary<string, int> _places = [];

        public List<string> Names { get; } = [];

        public string? Parent { get; init; }

        public bool MayNest { get; private set; }

        public int Spellings => _places.Count;

        public int PlaceOf(string name)
        {
            if (_places.TryGetValue(name, out var place)) return place;

            // MongoDB's _id may stand beside an id.
            var plain = Spelling.Plain(name);
            place = Names.FindIndex(other => Spelling.Plain(other) == plain && other.StartsWith('_') == name.StartsWith('_'));
            if (place < 0) Names.Add(name);
            MayNest |= Nested.IsSpelled(name);
            return _places[name] = place < 0 ? Names.Count - 1 : place;
        }
    }
}
