using System.Text.Json;
using Auth.Application.Settings;
using Auth.Infrastructure.Import.Layout;

namespace Auth.Infrastructure.Import.Sources;

/// <param name="Row">Valid until the next one is read.</param>
/// <param name="Broken">Set in place of a row that could not be read.</param>
internal readonly record struct JsonRow(string Table, JsonScanner Json, JsonElement Row, BrokenJsonException? Broken)
{
    /// <summary>Django's dumpdata writes each row as its model, its key and its fields.</summary>
    public static bool IsDjango(JsonElement row) =>
        row.TryGetProperty("model"u8, out var model) && model.ValueKind == JsonValueKind.String && row.TryGetProperty("fields"u8, out var fields) && fields.ValueKind == JsonValueKind.Object;

    public IEnumerable<JsonProperty> Members => IsDjango(Row)
        ? Row.EnumerateObject().Where(member => member.NameEquals("pk"u8)).Concat(Row.GetProperty("fields"u8).EnumerateObject())
        : Row.EnumerateObject();
}

/// <summary>Finds the rows in an array of objects, in one object a line, or in an object whose arrays are tables.</summary>
internal sealed class JsonRows(SourceFile file)
{
    private readonly bool _hasNamedTables = HasNamedTables(file);

    public IEnumerable<JsonRow> Read()
    {
        using var text = file.Open();
        var (json, lastWithRows) = (new JsonScanner(text), (string?)null);
        foreach (var (table, isLine) in _hasNamedTables ? NamedItems(json) : PlainItems(json))
        {
            var (document, broken) = Parse(json, isLine);
            using var held = document;
            if (document?.RootElement is { ValueKind: JsonValueKind.Object } row)
            {
                lastWithRows = !_hasNamedTables && JsonRow.IsDjango(row) ? Spelling.Show(row.GetProperty("model"u8).GetRawText().Trim('"')) : table;
                yield return new JsonRow(lastWithRows, json, row, null);
            }
            else if (broken is not null || !_hasNamedTables || lastWithRows == table)
            {
                var notARow = new BrokenJsonException(json.Line, "a row must be a JSON object, such as {\"id\": 1}");
                yield return new JsonRow(_hasNamedTables ? table : lastWithRows ?? table, json, default, broken ?? notARow);
            }
        }
    }

    private static (JsonDocument?, BrokenJsonException?) Parse(JsonScanner json, bool isLine)
    {
        try
        {
            return (json.ReadRow(isLine), null);
        }
        catch (BrokenJsonException broken)
        {
            return (null, broken);
        }
    }

    /// <summary>An object with a login or an id of its own is a user, whatever arrays it holds. A realm has an id, and its users.</summary>
    private static bool HasNamedTables(SourceFile file)
    {
        using var text = file.Open();
        var (json, hasArray, hasId) = (new JsonScanner(text), false, false);
        if (json.Peek() != '{') return false;

        try
        {
            foreach (var _ in json.Items('{', '}'))
            {
                var name = json.ReadName();
                if (json.Peek() == '[')
                {
                    if (name == "users") return true;
                    hasArray = true;
                    foreach (var item in json.Items('[', ']')) Parse(json, isLine: false).Item1?.Dispose();
                }
                else
                {
                    if (UserColumns.Identifies(name) && !UserColumns.Id.IsSpelled(name)) return false;
                    hasId |= UserColumns.Id.IsSpelled(name);
                    json.ReadValue().Dispose();
                }
            }
        }
        catch (SetupException) when (hasId)
        {
            // A broken first row, which is reported when the rows are read.
            return false;
        }

        return hasArray && !hasId && json.Peek() < 0;
    }

    private static IEnumerable<(string Table, bool IsLine)> NamedItems(JsonScanner json)
    {
        // Files that were joined have one such object after another.
        for (; json.Peek() >= 0; json.Take(','))
        {
            foreach (var _ in json.Items('{', '}'))
            {
                var table = json.ReadName();
                if (json.Peek() != '[') json.ReadValue().Dispose();
                else foreach (var item in json.Items('[', ']')) yield return (table, false);
            }
        }
    }

    private IEnumerable<(string Table, bool IsLine)> PlainItems(JsonScanner json)
    {
        var table = Path.GetFileName(file.Path);
        for (; json.Peek() >= 0; json.Take(','))
        {
            if (json.Peek() != '[') yield return (table, true);
            else foreach (var _ in json.Items('[', ']')) yield return (table, false);
        }
    }
}
