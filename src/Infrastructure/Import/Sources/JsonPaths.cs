using System.Text.Json;

namespace Auth.Infrastructure.Import.Sources;

internal static class JsonPaths
{
    /// <summary>
    /// The value at a path such as <c>h.iv</c>, as text. Null if it is missing, null or empty.
    /// A list of one counts as its item, since Keycloak writes every attribute so.
    /// </summary>
    public static string? Text(this JsonElement json, string path)
    {
        foreach (var name in path.AsSpan().Split('.'))
        {
            if (json.ValueKind != JsonValueKind.Object || !json.TryGetProperty(path.AsSpan(name), out json)) return null;
        }

        if (json.ValueKind == JsonValueKind.Array && json.GetArrayLength() == 1) json = json[0];
        return json.ValueKind == JsonValueKind.Null ? null : (json.ValueKind == JsonValueKind.String ? json.GetString() : json.GetRawText()) is { Length: > 0 } text ? text : null;
    }
}
