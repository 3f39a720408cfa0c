using System.Text.Json;
using Auth.Infrastructure.Import.Rows;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Systems;

/// <summary>One row of a source. Names of columns are compared without case or separators, and a column that is not there is null.</summary>
public sealed class SourceRecord
{
    private readonly SourceTable _table;
    private readonly Lazy<Cells> _cells;

    internal SourceRecord(Cells cells) => (_table, _cells) = (cells.Table, new Lazy<Cells>(cells));

    /// <summary>Reads the row only if a value is asked for, since most tables are known by their columns.</summary>
    internal SourceRecord(SourceTable table, Func<Cells> read) => (_table, _cells) = (table, new Lazy<Cells>(read));

    private Cells Cells => _cells.Value;

    /// <summary>Trimmed, and null if it is blank.</summary>
    public string? this[string column] => _table.PlaceOf(column) is { } place ? Cells.ValueAt(place) : null;

    /// <summary>Whether the table has all of these columns.</summary>
    public bool Has(params string[] columns) => columns.All(column => _table.PlaceOf(column) is not null);

    /// <summary>Whether it says yes, in a word or by holding a time.</summary>
    public bool IsSet(string column) => _table.PlaceOf(column) is { } place && Cells.FlagAt(place).IsSet == true;

    /// <summary>Whether it holds anything but a blank, an empty list or a word for no.</summary>
    public bool HasSomething(string column) => _table.PlaceOf(column) is { } place && Cells.HasSomethingAt(place);

    public DateTimeOffset? Time(string column) => _table.PlaceOf(column) is { } place ? Cells.TimeAt(place) : null;

    /// <summary>The items of the JSON array in a column.</summary>
    public IEnumerable<JsonElement> Items(string column) =>
        this[column] is null or "[]" ? [] : Cells.JsonAt(_table.PlaceOf(column)!.Value) is { ValueKind: JsonValueKind.Array } list
            ? list.EnumerateArray()
            : throw Cells.BrokenAt(_table.PlaceOf(column)!.Value, "is not a JSON array");

    /// <summary>Reports a value that cannot be used. The import stops, or with <c>--on-error skip</c> goes on without it.</summary>
    /// <param name="column">One that the table has.</param>
    /// <param name="cause">Completes a sentence that begins with the column's name. It must not quote a secret.</param>
    public void Reject(string column, string cause) => Cells.LeaveOut(Cells.BrokenAt(_table.PlaceOf(column)!.Value, cause));
}
