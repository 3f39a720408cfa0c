using System.Text.Json;
using Auth.Domain.Results;

namespace Auth.WebApi.Http;

/// <summary>An endpoint's own judgement of its request, for what its command would ignore.</summary>
internal delegate Task<Error?> InputCheck(IReadOnlyList<IgnoredField> ignored, IReadOnlyDictionary<string, JsonElement> body, HttpContext http);

/// <summary>
/// Clients send harmless extras, such as a cache buster or the rest of an object that they read, and those are ignored.
/// Input is refused where ignoring it would do something other than what the caller meant.
/// </summary>
internal static class IgnoredInput
{
    public static readonly Error Unknown = new("unknown_parameter", ErrorKind.Invalid, "This route would have ignored a parameter.");

    /// <summary>Words that pick some of one user's sessions or factors.</summary>
    public static readonly string[] SomeOfThem =
    [
        "id", "ids", "session", "sessions", "sessionid", "token", "device", "ip", "address", "provider", "method", "type", "factor", "passkey", "key",
        "filter", "where", "only", "except", "exclude", "keep", "include", "all", "before", "after", "since", "until", "older", "expired", "dry", "dryrun",
    ];

    /// <summary>Words that limit how long something holds.</summary>
    public static readonly string[] Expiries = ["expires", "expiry", "expiration", "until", "duration", "ttl", "days", "banexpires", "banexpiresin"];

    private static readonly string[] Filters =
    [
        .. SomeOfThem, "user", "users", "userid", "userids", "uid", "sub", "email", "emails", "username", "login", "name", "role", "roles",
        "banned", "verified", "status", "event", "action", "actor", "search", "q", "query", "from", "to", "start", "end", "created",
        "account", "owner", "subject", "member", "mail", "for", "of", "target", "tenant", "org", "group",
        "page", "perpage", "offset", "skip", "cursor", "limit", "sort", "order", "orderby",
    ];

    /// <summary>Words whose value may well look like a user's id or email address, and picks nobody.</summary>
    private static readonly string[] Remarks = ["request", "trace", "correlation", "idempotency", "nonce", "reason", "comment", "note", "utm", "cache", ""];

    public static Error Refuse(string field, string advice) =>
        (Unknown with { Message = $"Nothing was done, because this route would have ignored \"{field}\". {advice}" }).OnField(field);

    /// <summary>For a route that lists or removes many things, and would take a filter that it does not know for "all".</summary>
    public static RouteHandlerBuilder RefusingFilters(this RouteHandlerBuilder route, string advice) =>
        route.Refusing(field => field.BeginsWith(Filters) || (!field.BeginsWith(Remarks) && field.NamesSomeone), advice);

    /// <summary>For a route that would report success without having done what these words ask.</summary>
    public static RouteHandlerBuilder RefusingWishes(this RouteHandlerBuilder route, string[] words, string advice) =>
        route.Refusing(field => !field.IsBlank && field.BeginsWith(words), advice);

    /// <param name="taken">The names of the command's fields.</param>
    public static async Task<Error?> CheckAsync(HttpContext http, ICollection<string> taken, IReadOnlyDictionary<string, JsonElement> body)
    {
        var (request, isGet) = (http.Request, HttpMethods.IsGet(http.Request.Method));
        var query = request.Query.Select(pair => new IgnoredField(pair.Key, JsonSerializer.SerializeToElement(pair.Value.ToString()))).ToList();
        var members = body.Select(member => new IgnoredField(member.Key, member.Value)).ToList();

        // A GET takes its fields from the query, by their exact names. Any other method takes them from the body, in any case.
        var used = isGet
            ? query.FindAll(field => taken.Contains(field.Name))
            : members.FindAll(field => taken.Contains(field.Name, StringComparer.OrdinalIgnoreCase));
        var given = used.Select(field => field.Name).Concat(request.RouteValues.Keys).Select(IgnoredField.Plain).ToHashSet();
        var ignored = query.Concat(members).Where(field => !given.Contains(IgnoredField.Plain(field.Name))).ToList();


        // In a query, "fields" is how many APIs are asked for part of an answer.
        foreach (var field in ignored.Where(field => field.Name != "fields" || !query.Contains(field)))
        {
            if (taken.FirstOrDefault(name => IgnoredField.Plain(name) == IgnoredField.Plain(field.Name)) is { } meant)
            {
                return Refuse(field.Name, $"Send it as \"{meant}\", in the {(isGet ? "query" : "JSON body")}.");
            }
        }

        return http.GetEndpoint()?.Metadata.GetMetadata<InputCheck>() is { } check ? await check(ignored, body, http) : null;
    }

    private static RouteHandlerBuilder Refusing(this RouteHandlerBuilder route, Func<IgnoredField, bool> matters, string advice) =>
        route.WithMetadata(new InputCheck((ignored, _, _) =>
            Task.FromResult(ignored.FirstOrDefault(matters) is { } field ? Refuse(field.Name, advice) : null)));
}
