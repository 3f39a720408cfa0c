using System.Net;
using System.Text;
using System.Text.Json;
using Auth.Domain.Results;

namespace Auth.WebApi.Http;

/// <summary>The named texts of a request from a browser or an Auth.js client, in its query or its body.</summary>
public sealed class Fields() : Dictionary<string, string>(StringComparer.Ordinal)
{
    /// <summary>Marks a hidden input that stands in for an unticked checkbox, which sends nothing.</summary>
    public const string FallbackPrefix = "default:";

    private const string FormType = "application/x-www-form-urlencoded";

    internal static readonly Error Repeated = new("repeated_field", ErrorKind.Invalid, "A field is given twice.");

    public static Result<Fields> OfQuery(HttpRequest request) => Parse(request.QueryString.Value?.TrimStart('?') ?? "");

    public static async Task<Result<Fields>> OfBodyAsync(HttpRequest request)
    {
        var body = await RequestBody.ReadAsync(request);
        if (body.Error is { } unread) return unread;
        if (body.Value.Length == 0 || RequestBody.HasType(request, FormType)) return Parse(Encoding.UTF8.GetString(body.Value));
        if (!RequestBody.HasType(request, "application/json")) return RequestBody.WrongType($"{FormType} or application/json");

        var members = RequestBody.ParseJson(body.Value);
        if (members.Error is { } malformed) return malformed;

        var fields = new Fields();
        foreach (var (name, value) in members.Value)
        {
            if (value.ValueKind is JsonValueKind.String) fields[name] = WireJson.TextOf(value);
            else if (value.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False) fields[name] = value.GetRawText();
        }

        return fields;
    }

    /// <summary>Null for a field that is missing or blank, or that JavaScript filled with a variable that had no value.</summary>
    public string? Find(string name) => TryGetValue(name, out var text) && text.Trim() is not ("" or "undefined") ? text : null;

    /// <summary>The framework's form reader throws on a NUL, which an old password may hold.</summary>
    private static Result<Fields> Parse(string encoded)
    {
        var fields = new Fields();
        foreach (var pair in encoded.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            if (!fields.TryAdd(WebUtility.UrlDecode(pair[0]), WebUtility.UrlDecode(pair.ElementAtOrDefault(1) ?? "")))
            {
                return Repeated;
            }
        }

        foreach (var (name, value) in fields.Where(field => field.Key.StartsWith(FallbackPrefix, StringComparison.Ordinal)).ToList())
        {
            fields.TryAdd(name[FallbackPrefix.Length..], value);
        }

        return fields;
    }
}
