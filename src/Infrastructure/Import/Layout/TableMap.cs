using Auth.Application.Settings;
using Auth.Infrastructure.Import.Sources;

namespace Auth.Infrastructure.Import.Layout;

/// <summary>Which columns of one table hold which fields.</summary>
internal sealed class TableMap
{
    private readonly Dictionary<Field, int[]> _places = new(ReferenceEqualityComparer.Instance);

    public TableMap(SourceTable table, IEnumerable<Field> fields, Overrides overrides)
    {
        Table = table;
        var given = fields.Where(field => overrides[field.Name] is not null).ToDictionary(field => field, field => Named(field, overrides[field.Name]!));
        foreach (var field in fields)
        {
            // A column that the operator has given one meaning is not guessed to have another.
            _places[field] = given.GetValueOrDefault(field)
                ?? [.. field.FindIn(table).Where(place => field == UserColumns.Name || field == UserColumns.Email
                    || !given.Any(other => other.Key != UserColumns.Id && other.Value.Contains(place)))];
        }
    }

    public SourceTable Table { get; }

    /// <summary>The order of day and month in this table's dates, if it is known.</summary>
    public DateOrder? DateOrder { get; set; }

    public int[] Needed => [.. _places.Values.SelectMany(places => places).Distinct()];

    public IEnumerable<Field> Found => _places.Keys.Where(Has);

    public IEnumerable<string> Unused => Enumerable.Range(0, Table.Columns.Count).Except(Needed).Select(place => Table.Columns[place]).Where(name => name != "");

    public int[] this[Field field]
    {
        get => _places.GetValueOrDefault(field) ?? [];
        set => _places[field] = value;
    }

    /// <summary>For a table whose columns are read by name.</summary>
    public static TableMap Bare(SourceTable table) =>
        new(table, [], new Overrides(new ImportOptions(""))) { [UserColumns.Special] = [.. Enumerable.Range(0, table.Columns.Count)] };

    public bool Has(Field field) => this[field].Length > 0;

    public Field? FieldAt(int place) => _places.FirstOrDefault(field => field.Value.Contains(place)).Key;

    public string ColumnsOf(Field field) => Spelling.List(this[field].Select(place => Table.Columns[place]));

    public void Require(Field field)
    {
        if (Has(field)) return;
        throw new SetupException($"Cannot tell which column of {Table} is {field.Name}. It has: {Spelling.List(Table.Columns)}. Give --map {field.Name}=COLUMN.");
    }

    public void RefuseAmbiguity()
    {
        if (Found.FirstOrDefault(field => !field.TakesAll && this[field].Length > 1) is not { } unclear) return;
        throw new SetupException($"{Table} has several columns that could be {unclear.Name}: {ColumnsOf(unclear)}. Give --map {unclear.Name}=COLUMN.");
    }

    private int[] Named(Field field, string names) => names.Length == 0 ? []
        : field.TakesAll ? [.. names.Split('+').SelectMany(name => PlacesOf(field, name))]
        : PlacesOf(field, names);

    private int[] PlacesOf(Field field, string name)
    {
        int[] Where(Func<string, bool> fits) => [.. Enumerable.Range(0, Table.Columns.Count).Where(place => fits(Table.Columns[place]))];

        return Where(column => column == name) is [_, ..] exact ? exact
            : Where(column => Spelling.Plain(column) == Spelling.Plain(name)) is [_, ..] alike ? alike
            : throw new SetupException($"--map {field.Name}={name} names no column of {Table}. It has: {Spelling.List(Table.Columns)}.");
    }
}
