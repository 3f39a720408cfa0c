using System.Buffers.Text;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Auth.Infrastructure.OAuth;

/// <summary>Reads what a provider sent, which may have any shape.</summary>
internal static class ProviderJson
{
    /// <summary>Undefined unless the text is JSON.</summary>
    public static JsonElement Parse(string text)
    {
        try
        {
            return JsonElement.Parse(text.TrimStart('\uFEFF'));
        }
        catch (JsonException)
        {
            return default;
        }
    }

    /// <summary>The header (0) or the claims (1) of a JWT, unverified. Undefined unless that part is JSON.</summary>
    public static JsonElement JwtPart(string jwt, int index) =>
        jwt.Split('.') is { Length: 3 } parts && Base64Url.IsValid(parts[index])
            ? Parse(Encoding.UTF8.GetString(Base64Url.DecodeFromChars(parts[index])))
            : default;

    /// <summary>Undefined unless this is an object with that member.</summary>
    public static JsonElement Member(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var member) ? member : default;

    public static JsonElement[] Items(this JsonElement json) => json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [];

    public static string? Text(this JsonElement json, string name) => json.Member(name).Text();

    /// <summary>A string, a number or a Boolean as text. Null for anything else, and for an empty string.</summary>
    public static string? Text(this JsonElement json) => json.ValueKind switch
    {
        // GetString throws on half a surrogate pair, which a provider that cuts a name short may leave.
        JsonValueKind.String => Regex.Unescape(json.GetRawText()[1..^1]) is { Length: > 0 } text ? text : null,
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => json.GetRawText(),
        _ => null,
    };

    public static double? Number(this JsonElement json, string name) =>
        double.TryParse(json.Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;
}
