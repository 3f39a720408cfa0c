using System.Text.Json.Nodes;
using Auth.Domain.Results;
using Auth.WebApi.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Auth.WebApi.Api;

/// <summary>Describes each operation's errors by status, and types their codes.</summary>
internal static class FailureDescription
{
    private const string Codes = "x-error-codes";

    public static Task Add(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken ct)
    {
        operation.Responses!.Remove("400", out var problem);
        var isGet = HttpMethods.IsGet(context.Description.HttpMethod!);
        var errors = RouteFailures.Of(RequestDescription.CommandOf(context), isGet, context.Description.ActionDescriptor.EndpointMetadata);
        foreach (var alike in errors.GroupBy(error => error.Status()).OrderBy(group => group.Key))
        {
            operation.Responses[$"{alike.Key}"] = new OpenApiResponse
            {
                Description = string.Join(", ", alike.Select(error => $"`{error.Code}`")),
                Content = problem!.Content,
                Headers = alike.First().Kind is ErrorKind.Throttled or ErrorKind.Unavailable ? RetryAfter() : null,
                Extensions = new Dictionary<string, IOpenApiExtension> { [Codes] = new JsonNodeExtension(new JsonArray([.. alike.Select(error => (JsonNode)error.Code)])) },
            };
        }

        problem!.Description = "Any other error, with a stable code.";
        operation.Responses["default"] = problem;
        return Task.CompletedTask;
    }

    public static Task AddCodes(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken ct)
    {
        var codes =
            from path in document.Paths.Values
            from operation in path.Operations!.Values
            from response in operation.Responses!.Values
            where response.Extensions?.ContainsKey(Codes) == true
            from code in ((JsonNodeExtension)response.Extensions![Codes]).Node.AsArray()
            select (string)code!;
        document.AddComponent<IOpenApiSchema>("ErrorCode", new OpenApiSchema
        {
            Type = JsonSchemaType.String,
            Description = "The server's own error codes. Later versions may add more.",
            Enum = [.. codes.Distinct().Order(StringComparer.Ordinal).Select(code => (JsonNode)code)],
        });
        document.Components!.Schemas![nameof(ProblemBody)].Properties!["code"] = new OpenApiSchema
        {
            Type = JsonSchemaType.String,
            Description = "One of the server's codes, or one that a hook, a credentials provider or a module chose.",
            AnyOf = [new OpenApiSchemaReference("ErrorCode", document), new OpenApiSchema { Type = JsonSchemaType.String }],
        };
        return Task.CompletedTask;
    }

    private static Dictionary<string, IOpenApiHeader> RetryAfter() => new()
    {
        ["Retry-After"] = new OpenApiHeader { Description = "The seconds to wait.", Schema = new OpenApiSchema { Type = JsonSchemaType.Integer } },
    };
}
