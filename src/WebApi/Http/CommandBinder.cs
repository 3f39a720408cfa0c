using System.Globalization;
using System.Text;
using System.Text.Json;
using Auth.Application.Requests;
using Auth.Application.Settings;
using Auth.Application.Users;
using Auth.Domain.Results;
using Microsoft.AspNetCore.WebUtilities;

namespace Auth.WebApi.Http;

/// <summary>Builds a command from a request. A command has no property that a client may not set, so all of them bind.</summary>
internal static class CommandBinder<TCommand>
{
    private static readonly Dictionary<string, Type> Properties = WireJson.Reading.GetTypeInfo(typeof(TCommand)).Properties
        .ToDictionary(property => property.Name, property => Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType);

    // Commands are immutable, so the one that a bare request makes can be shared.
    private static readonly Result<TCommand> Bare = Deserialize([]);

    /// <summary>From the route's values, and the query of a GET or the JSON body of anything else.</summary>
    public static async ValueTask<Result<TCommand>> FromApiAsync(HttpRequest request)
    {
        var isGet = HttpMethods.IsGet(request.Method);
        if (isGet && (Properties.Count == 0 || (!request.QueryString.HasValue && request.RouteValues.Count == 0))) return Bare;

        var body = isGet ? new Dictionary<string, JsonElement>() : await MembersAsync(request);
        if (body.Error is { } unreadable) return unreadable;
        if (await IgnoredInput.CheckAsync(request.HttpContext, Properties.Keys, body.Value) is { } ignored) return ignored;

        if (isGet)
        {
            var query = Fields.OfQuery(request);
            return query.Error is { } repeated ? repeated : FromFields(query.Value, request);
        }

        // To most clients a null switch or number is one that was left out.
        var given = body.Value.Where(m => m.Value.ValueKind != JsonValueKind.Null || Properties.GetValueOrDefault(m.Key)?.IsValueType != true);
        return Properties.Count == 0 ? Bare : Deserialize(WithRouteValues(given.ToDictionary(m => m.Key, m => m.Value.GetRawText()), request));
    }

    public static Result<TCommand> FromFields(Fields fields, HttpRequest request)
    {
        Dictionary<string, string> members = [];
        foreach (var (name, text) in fields)
        {
            if (Properties.TryGetValue(name, out var type) && (type == typeof(string) || !type.IsValueType || text.Length > 0)) members[name] = ToJson(text, type);
        }

        if (typeof(TCommand).IsAssignableTo(typeof(ISetsFields)))
        {
            var posted = request.HttpContext.RequestServices.GetRequiredService<DeclaredFields>().All.Where(field => fields.ContainsKey(field.Path));
            members["fields"] = JsonSerializer.Serialize(posted.ToDictionary(field => field.Name, field => field.FromText(fields[field.Path])));
        }

        return Deserialize(WithRouteValues(members, request));
    }

    private static async Task<Result<Dictionary<string, JsonElement>>> MembersAsync(HttpRequest request)
    {
        var body = await RequestBody.ReadAsync(request);
        if (body.Error is { } unread) return unread;
        if (body.Value.Length == 0) return new Dictionary<string, JsonElement>();
        if (Properties.Count > 0)
        {
            return RequestBody.HasType(request, "application/json") ? RequestBody.ParseJson(body.Value) : RequestBody.WrongType("application/json");
        }

        // A command without fields takes any body. It is read all the same, as JSON or a form, to see what would be ignored.
        return RequestBody.ParseJson(body.Value) is { Error: null } json
            ? json
            : QueryHelpers.ParseQuery(Encoding.UTF8.GetString(body.Value))
                .ToDictionary(field => field.Key, field => JsonSerializer.SerializeToElement(field.Value.ToString()));
    }

    private static Dictionary<string, string> WithRouteValues(Dictionary<string, string> members, HttpRequest request)
    {
        // The router leaves an escaped slash as it came.
        foreach (var (name, value) in request.RouteValues)
        {
            members[name] = ToJson($"{value}".Replace("%2F", "/", StringComparison.OrdinalIgnoreCase), Properties.GetValueOrDefault(name, typeof(string)));
        }

        return members;
    }

    private static string ToJson(string text, Type type) =>
        type == typeof(bool) && text is ("true" or "false") ? text
        : (type == typeof(int) || type == typeof(long)) && long.TryParse(text, CultureInfo.InvariantCulture, out var number) ? JsonSerializer.Serialize(number)
        : type == typeof(string[]) ? JsonSerializer.Serialize(CommaList.Split(text))
        : JsonSerializer.Serialize(text);

    private static Result<TCommand> Deserialize(Dictionary<string, string> members)
    {
        try
        {
            var json = $"{{{string.Join(',', members.Select(member => $"{JsonSerializer.Serialize(member.Key)}:{member.Value}"))}}}";
            return JsonSerializer.Deserialize<TCommand>(json, WireJson.Reading)!;
        }
        catch (JsonException exception)
        {
            var field = exception.Path?.TrimStart('$', '.').Split('[', '.')[0] ?? "";
            return RequestErrors.InvalidField(field, "This has the wrong type, or is given twice.");
        }
    }
}
