using System.Text.Json;
using Auth.Application.Users;
using Auth.Infrastructure.Import.Layout;
using Auth.Infrastructure.Import.Sources;
using Auth.Infrastructure.Import.Writing;

namespace Auth.Infrastructure.Import.Rows;

/// <summary>Reads the columns that are mapped to declared fields.</summary>
internal static class FieldValues
{
    public static void Fill(StagedRow row, Cells cells, IReadOnlyList<FieldColumn> columns)
    {
        if (columns.Count == 0) return;

        var values = new OrderedDictionary<string, JsonElement>();
        foreach (var column in columns)
        {
            if (cells.Optional(read => (JsonElement?)ValueOf(read, column)) is { } value) values[column.Field.Name] = value;
        }

        row["field_marks"] = JsonSerializer.Serialize(values.ToDictionary(pair => pair.Key, pair => MarkOf(pair.Value)));
        row["fields"] = ToStored(values);
    }

    public static int MarkOf(JsonElement value) => Staging.MarkOf(value.GetRawText())!.Value;

    public static string? ToStored(IEnumerable<KeyValuePair<string, JsonElement>> values) =>
        values.Where(pair => pair.Value.ValueKind != JsonValueKind.Null).ToDictionary() is { Count: > 0 } set ? JsonSerializer.Serialize(set) : null;

    private static JsonElement ValueOf(Cells cells, FieldColumn column)
    {
        var (field, place) = (column.Field, column.Place);
        var text = column.Member is not null ? cells.JsonAt(place).Text(column.Member) : field.Rules.Type switch
        {
            FieldType.Boolean => cells.FlagAt(place).IsSet?.ToString(),
            FieldType.Number => cells.ValueAt(place),
            _ => cells.RawAt(place),
        };
        return field.Normalise(field.FromText(text ?? "")) ?? throw cells.BrokenAt(place, $"does not fit the field {field.Name}. {field.Rule().TrimEnd('.')}");
    }
}
