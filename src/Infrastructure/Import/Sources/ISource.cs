namespace Auth.Infrastructure.Import.Sources;

/// <summary>Somewhere that rows come from. Every value arrives as text, so that one set of rules reads them all.</summary>
internal interface ISource : IDisposable
{
    /// <summary>Names the source without its password.</summary>
    string Description { get; }

    /// <summary>A file's rows come in an order that someone chose. A database's do not.</summary>
    bool IsFile { get; }

    IReadOnlyList<SourceTable> Tables { get; }

    /// <summary>How much of the table being read has been read, from 0 to 1.</summary>
    double Progress { get; }

    /// <param name="needed">Positions of the columns to fill. The rest may be left null.</param>
    IEnumerable<SourceRow> Read(SourceTable table, IReadOnlyCollection<int> needed);

    /// <summary>The first rows, with every column.</summary>
    IEnumerable<SourceRow> Peek(SourceTable table, int count) => Read(table, [.. Enumerable.Range(0, table.Columns.Count)]).Take(count).Where(row => row.Fault is null);

    /// <summary>Says which column of a parent row its nested rows get as their <c>userId</c>.</summary>
    void IdentifyParentsBy(string column)
    {
        // Only JSON nests rows.
    }
}

internal sealed record SourceTable(string? Schema, string Name, IReadOnlyList<string> Columns, bool IsView = false)
{
    private readonly Dictionary<string, int?> _places = [];

    /// <summary>The table in whose rows this one's are nested.</summary>
    public string? Parent { get; init; }

    public static string NestedName(string parent, string column) => $"{parent}.{column}";

    /// <summary>The column of exactly this name, or else the first that is spelled like it.</summary>
    public int? PlaceOf(string column)
    {
        if (_places.TryGetValue(column, out var known)) return known;

        int? First(Func<string, bool> fits) => Columns.Index().Where(found => fits(found.Item)).Select(found => (int?)found.Index).FirstOrDefault();
        return _places[column] = First(name => name == column) ?? First(name => Spelling.Plain(name) == Spelling.Plain(column));
    }

    public override string ToString() => Schema is null or "public" ? Name : $"{Schema}.{Name}";
}

/// <param name="Number">The line of a file on which the row begins, or a database row's place in its table.</param>
internal readonly record struct SourceRow(long Number, string?[] Values)
{
    /// <summary>Why the row could not be read. It then has no values.</summary>
    public string? Fault { get; init; }

    /// <summary>Its file, where the source is a folder.</summary>
    public string? File { get; init; }
}
