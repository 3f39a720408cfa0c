using System.Text.Json.Nodes;

namespace Auth.Tests.Releases;

/// <summary>Finds what would break a client that was written against an older OpenAPI document.</summary>
internal sealed class ApiComparison(JsonNode oldDocument, JsonNode newDocument)
{
    private enum Direction
    {
        Request,
        Response,
    }

    public List<string> Breaks() =>
    [
        .. Compare("route", oldDocument["paths"], newDocument["paths"], (route, oldMethods, newMethods) =>
            Compare(route, oldMethods, newMethods, Operation)),
    ];

    private IEnumerable<string> Operation(string place, JsonNode old, JsonNode now) =>
    [
        .. Parameters($"{place} parameter", ParametersOf(old), ParametersOf(now)),
        .. Content($"{place} request", old["requestBody"], now["requestBody"], Direction.Request),
        .. BodyDemands($"{place} request", old["requestBody"], now["requestBody"]),
        .. Compare($"{place} status", old["responses"], now["responses"], (status, before, after) =>
            Content(status, before, after, Direction.Response)),
    ];

    private IEnumerable<string> Parameters(string place, JsonObject old, JsonObject now) =>
    [
        .. Compare(place, old, now, (name, before, after) =>
            Schema(name, before["schema"]!, after["schema"]!, Direction.Request)),
        .. now.Where(parameter => IsRequired(parameter.Value) && !IsRequired(old[parameter.Key]))
            .Select(parameter => $"{place} {parameter.Key} became required"),
    ];

    /// <summary>A route that had no body has no old schema to compare with, and may still not demand a field.</summary>
    private IEnumerable<string> BodyDemands(string place, JsonNode? old, JsonNode? now)
    {
        if (IsRequired(now) && !IsRequired(old)) return [$"{place} became required"];
        if (old is not null) return [];

        return Members(now?["content"])
            .SelectMany(media => Words(Resolve(newDocument, media.Value!["schema"]!)["required"]))
            .Select(field => $"{place} {field} became required");
    }

    private IEnumerable<string> Content(string place, JsonNode? old, JsonNode? now, Direction direction) =>
        Compare(place, old?["content"], now?["content"], (media, before, after) =>
            Schema(media, before["schema"]!, after["schema"]!, direction));

    private IEnumerable<string> Schema(string place, JsonNode old, JsonNode now, Direction direction)
    {
        (old, now) = (Resolve(oldDocument, old), Resolve(newDocument, now));
        if (!KeepsType(old, now, direction)) return [$"{place} changed its type"];

        var (oldRequired, newRequired) = (Words(old["required"]), Words(now["required"]));
        var changedDemands = direction == Direction.Request
            ? newRequired.Except(oldRequired).Select(field => $"{place} {field} became required")
            : oldRequired.Except(newRequired).Select(field => $"{place} {field} became optional");

        return
        [
            .. changedDemands,
            .. Compare(place, PartsOf(old), PartsOf(now), (part, before, after) =>
                Schema(part, before, after, direction)),
        ];
    }

    /// <summary>A request may come to take null, and a response may cease to give it.</summary>
    private static bool KeepsType(JsonNode old, JsonNode now, Direction direction)
    {
        var (sent, understood) = direction == Direction.Request ? (old, now) : (now, old);
        var (sentTypes, understoodTypes) = (Words(sent["type"]), Words(understood["type"]));
        if (understoodTypes.Contains("null")) sentTypes.Add("null");
        return sentTypes.SetEquals(understoodTypes) && (string?)old["format"] == (string?)now["format"];
    }

    /// <summary>Every old member must still be there, and is then compared further.</summary>
    private static IEnumerable<string> Compare(
        string place, JsonNode? old, JsonNode? now, Func<string, JsonNode, JsonNode, IEnumerable<string>> further) =>
        Members(old).SelectMany(member => now?[member.Key] is { } kept
            ? further($"{place} {member.Key}", member.Value!, kept)
            : [$"{place} {member.Key} is lost"]);

    /// <summary>The schemas inside a schema: its fields, an array's items and a dictionary's values.</summary>
    private static JsonObject PartsOf(JsonNode schema)
    {
        var parts = (JsonObject?)schema["properties"]?.DeepClone() ?? [];
        if (schema["items"] is { } items) parts["[]"] = items.DeepClone();
        if (schema["additionalProperties"] is JsonObject values) parts["*"] = values.DeepClone();
        return parts;
    }

    private static JsonObject ParametersOf(JsonNode operation) => new(
        (operation["parameters"]?.AsArray() ?? []).Select(parameter =>
            KeyValuePair.Create($"{parameter!["in"]}:{parameter["name"]}", (JsonNode?)parameter.DeepClone())));

    private static JsonNode Resolve(JsonNode document, JsonNode schema) => (string?)schema["$ref"] is { } reference
        ? document["components"]!["schemas"]![reference.Split('/')[^1]]!
        : schema;

    private static bool IsRequired(JsonNode? node) => (bool?)node?["required"] == true;

    private static JsonObject Members(JsonNode? node) => node?.AsObject() ?? [];

    private static HashSet<string> Words(JsonNode? node) => node switch
    {
        null => [],
        JsonArray words => [.. words.GetValues<string>()],
        _ => [(string)node!],
    };
}
