using System.Text.Json;
using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.Domain.Users;

namespace Auth.Application.Users;

/// <summary>The application's own fields. Their values lie in the user's row, so a session check reads them with no further query.</summary>
internal sealed class DeclaredFields(IReadOnlyList<DeclaredField> all)
{
    public const int MaxCount = 32;

    public IReadOnlyList<DeclaredField> All => all;

    /// <summary>Every declared field, with null for one that is not set. Null if none is declared.</summary>
    public IReadOnlyDictionary<string, JsonElement>? Show(string? stored)
    {
        if (all.Count == 0) return null;

        var (values, shown) = (JsonElement.Parse(stored ?? "{}"), new Dictionary<string, JsonElement>(all.Count));
        foreach (var field in all) shown[field.Name] = values.TryGetProperty(field.Name, out var value) && field.HasTypeOf(value) ? value : DeclaredField.Null;
        return shown;
    }

    /// <summary>Checks the fields of a user who is being made, and gives what to store.</summary>
    /// <param name="demandsRequired">False where the maker has no way to give them.</param>
    public Result<string?> ForNewUser(JsonElement? given, FieldSetter by, bool demandsRequired = true) =>
        Merge(stored: null, given, by, demanded: all.Where(field => demandsRequired && field.Rules.Required && field.Rules.SetBy == by));

    /// <summary>A field that is left out stays as it is.</summary>
    public Result Edit(User user, JsonElement? given, FieldSetter by)
    {
        var merged = Merge(user.Fields, given, by, demanded: []);
        if (merged.Error is null) user.SetFields(merged.Value);
        return merged;
    }

    private Result<string?> Merge(string? stored, JsonElement? given, FieldSetter by, IEnumerable<DeclaredField> demanded)
    {
        // Until a field is declared, "fields" is one more member that a client may send and that is ignored.
        if (all.Count == 0) return stored;
        if (given is { ValueKind: not JsonValueKind.Object }) return RequestErrors.InvalidField("fields", "This must be an object.");

        var (shown, values) = (Show(stored)!, JsonSerializer.Deserialize<OrderedDictionary<string, JsonElement>>(stored ?? "{}")!);
        var (problems, isChanged) = (new Dictionary<string, string[]>(), false);
        foreach (var member in given?.EnumerateObject() ?? Enumerable.Empty<JsonProperty>())
        {
            var field = all.FirstOrDefault(known => member.NameEquals(known.Name));
            var value = field?.Normalise(member.Value);

            // A client may send back all that it read, with what it may not change or what the rules have since outgrown.
            if (field is not null && (value ?? member.Value).GetRawText() == shown[field.Name].GetRawText()) continue;

            if (ProblemWith(field, value, by) is { } problem) problems[field?.Path ?? "fields"] = [problem];
            else if (value!.Value.ValueKind == JsonValueKind.Null) isChanged |= values.Remove(field!.Name);
            else (values[field!.Name], isChanged) = (value.Value, true);
        }

        foreach (var missing in demanded.Where(field => !values.ContainsKey(field.Name))) problems.TryAdd(missing.Path, ["This is required."]);
        if (problems.Count > 0) return RequestErrors.Validation with { Fields = problems };

        return !isChanged ? stored : values.Count == 0 ? null : JsonSerializer.Serialize(values);
    }

    private string? ProblemWith(DeclaredField? field, JsonElement? value, FieldSetter by) =>
        field is null ? $"The only fields are: {string.Join(", ", all.Select(known => known.Name))}."
        : by == FieldSetter.User && field.Rules.SetBy != by ? "Only an administrator can set this."
        : value is null ? field.Rule()
        : value.Value.ValueKind == JsonValueKind.Null && field.Rules.Required ? "This is required."
        : null;
}

/// <summary>A command that takes the application's own fields.</summary>
internal interface ISetsFields
{
    JsonElement? Fields { get; }
}
