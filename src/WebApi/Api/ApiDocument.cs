using System.Text.Json.Serialization;
using Auth.Application.Access;
using Auth.Application.Site;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.OpenApi;
using Scalar.AspNetCore;

namespace Auth.WebApi.Api;

/// <summary>The OpenAPI document, drawn from the commands behind the routes, and a reference page for it.</summary>
internal static class ApiDocument
{
    private const string Name = "openapi";
    private const string Bearer = "bearer";

    public static IServiceCollection AddApiDocument(this IServiceCollection services) => services
        .ConfigureHttpJsonOptions(json => json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict)
        .AddOpenApi(Name, options => options.AddDocumentTransformer(DescribeServer).AddOperationTransformer(DescribeCommandAsync));

    public static void MapApiDocument(this IEndpointRouteBuilder app, PublicUrl url)
    {
        app.MapOpenApi(url.PathTo($"v1/{{documentName:regex(^{Name}$)}}.json"));
        app.MapScalarApiReference(url.PathTo("v1/reference"), (page, http) =>
        {
            // The page's own script and styles are inline; the rest of the policy keeps it from fetching anything outside.
            http.Response.Headers.ContentSecurityPolicy = "default-src 'self' 'unsafe-inline' data: blob:; frame-ancestors 'none'";
            page.WithTitle("API reference").AddDocument(Name, routePattern: url.PathTo("v1/openapi.json"))
                .DisableDefaultFonts().DisableTelemetry().DisableAgent().DisableMcp().HideDeveloperTools().HideClientButton();
        });
    }

    private static Task DescribeServer(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken ct)
    {
        document.Info = new OpenApiInfo { Title = "Auth server", Version = "1" };

        // Relative, so that it is right behind any proxy and never repeats a request's Host.
        document.Servers = [new OpenApiServer { Url = "/" }];
        document.AddComponent<IOpenApiSecurityScheme>(Bearer, new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = "A session's token, or on the admin and application routes an API key. A browser may send the session cookie instead.",
        });
        return Task.CompletedTask;
    }

    private static async Task DescribeCommandAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken ct)
    {
        var command = context.Description.ActionDescriptor.EndpointMetadata.OfType<CommandRoute>().Single().Command;
        var schema = await context.GetOrCreateSchemaAsync(command, null, ct);
        var fields = new Dictionary<string, IOpenApiSchema>(schema.Properties ?? new Dictionary<string, IOpenApiSchema>());

        operation.Parameters = [];
        foreach (var part in RoutePatternFactory.Parse(context.Description.RelativePath!).Parameters)
        {
            fields.Remove(part.Name, out var type);
            operation.Parameters.Add(new OpenApiParameter { Name = part.Name, In = ParameterLocation.Path, Required = true, Schema = type });
        }

        var required = (schema.Required ?? new HashSet<string>()).Where(fields.ContainsKey).ToHashSet();
        if (HttpMethods.IsGet(context.Description.HttpMethod!))
        {
            foreach (var (name, type) in fields)
            {
                operation.Parameters.Add(new OpenApiParameter { Name = name, In = ParameterLocation.Query, Required = required.Contains(name), Schema = type });
            }
        }
        else if (fields.Count > 0)
        {
            var body = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = fields, Required = required } };
            operation.RequestBody = new OpenApiRequestBody { Required = required.Count > 0, Content = new Dictionary<string, OpenApiMediaType> { ["application/json"] = body } };
        }

        // Every failure has the same shape, whatever its status.
        operation.Responses!.Remove("400", out var problem);
        problem!.Description = "An error, with a stable code.";
        operation.Responses["default"] = problem;
        if (!command.IsDefined(typeof(AnonymousAttribute), inherit: true)) operation.Security = [new() { [new(Bearer, context.Document)] = [] }];
    }
}
