using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace Auth.Tests.Harness;

/// <summary>Holds real answers against an OpenAPI document. Every answer that any test gets from the JSON API is held against the committed one.</summary>
internal sealed class ApiContract(JsonNode document)
{
    // Validation is slow, and floods repeat one answer thousands of times.
    private const int BodiesOfOneKind = 20;

    private readonly ConcurrentDictionary<(JsonNode, string?), int> _seen = new();
    private readonly Dictionary<JsonNode, JsonSchema> _schemas = [];

    private readonly HashSet<string> _knownCodes = [.. document["components"]!["schemas"]!["ErrorCode"]?["enum"]!.AsArray().GetValues<string>() ?? []];

    private readonly List<(Regex Path, string Method, JsonNode Operation)> _operations =
    [
        .. from path in document["paths"]!.AsObject()
           from method in path.Value!.AsObject()
           select (new Regex($"^{Regex.Replace(path.Key, @"\{\w+\}", "[^/]+")}$"), method.Key.ToUpperInvariant(), method.Value!),
    ];

    /// <summary>What the document does not say about this answer. Null for a route that it does not have.</summary>
    public string? Breach(string method, Uri url, Reply reply)
    {
        var operation = _operations.Find(known => known.Method == method && known.Path.IsMatch(url.AbsolutePath)).Operation;
        var type = reply.Header("Content-Type")?.Split(';')[0];

        // A proxy or the web server refused it.
        if (operation is null || (reply.Status >= 400 && type != "application/problem+json")) return null;

        lock (_schemas)
        {
            var code = reply.Status >= 400 ? reply["code"] : null;
            var answer = $"{operation["operationId"]} answered {reply.Status} {code}";
            if (operation["responses"]![$"{reply.Status}"] is not { } described) return $"{answer}, which is not listed.";
            if (code is not null && !Allows(described, code)) return $"{answer}, which is not listed.";
            if (described["headers"]?.AsObject().FirstOrDefault(header => reply.Status != 401 && reply.Header(header.Key) is null).Key is { } missing) return $"{answer} without {missing}.";

            if (described["content"] is not { } content) return reply.Text == "" ? null : $"{answer} with a body.";
            if (content[type ?? ""]?["schema"] is not { } schema) return $"{answer} as {type}.";
            return _seen.AddOrUpdate((schema, code), 1, (_, count) => count + 1) > BodiesOfOneKind || Fits(schema, reply.Json) ? null : $"{answer} in another shape: {reply.Text}";
        }
    }

    [ModuleInitializer]
    internal static void WatchEveryTest()
    {
        var committed = new Lazy<ApiContract>(() => new(JsonNode.Parse(File.ReadAllText(Path.Combine(Machine.RepositoryRoot, "docs", "openapi.json")))!));
        TestClient.Witness = (method, url, reply) =>
        {
            if (!Snapshots.ShouldUpdate && committed.Value.Breach(method, url, reply) is { } breach) throw new InvalidOperationException($"docs/openapi.json: {breach}");
        };
    }

    /// <summary>Where a hook or a provider may refuse, it may also choose its own code.</summary>
    private bool Allows(JsonNode response, string code) =>
        response["x-error-codes"]!.AsArray().GetValues<string>().Any(listed => listed == code || (listed == "access_denied" && !_knownCodes.Contains(code)));

    private bool Fits(JsonNode schema, JsonNode? body)
    {
        if (!_schemas.TryGetValue(schema, out var built))
        {
            var whole = new JsonObject { ["allOf"] = new JsonArray(schema.DeepClone()), ["$defs"] = document["components"]!["schemas"]!.DeepClone() };
            _schemas[schema] = built = JsonSchema.FromText(whole.ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
        }

        return built.Evaluate(body, new() { RequireFormatValidation = true }).IsValid;
    }
}
