using System.Text.Json.Serialization;
using Auth.Application.Site;
using Auth.WebApi.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Scalar.AspNetCore;

namespace Auth.WebApi.Api;

/// <summary>The OpenAPI document, drawn from the commands behind the routes, and a reference page for it.</summary>
internal static class ApiDocument
{
    private const string Name = "openapi";

    public static IServiceCollection AddApiDocument(this IServiceCollection services) => services
        .ConfigureHttpJsonOptions(json => json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict)
        .AddOpenApi(Name, options => options
            .AddSchemaTransformer(FieldSchemas.AddToUsers)
            .AddOperationTransformer(RequestDescription.AddAsync)
            .AddOperationTransformer(FailureDescription.Add)
            .AddDocumentTransformer(DescribeServer)
            .AddDocumentTransformer(FailureDescription.AddCodes));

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
        document.Info = new OpenApiInfo
        {
            Title = "Auth server",
            Version = "1",
            License = new OpenApiLicense { Name = "MIT", Identifier = "MIT" },
            Description = $"A request's body is JSON of up to {RequestBody.MaxBytes / 1024} KB. A back end with an API key may name its end user in "
                + $"`{Relay.AddressHeader}` and `{Relay.AgentHeader}`. If `Authorization` holds that user's session, the key goes in `X-Auth-Key`.",
        };
        foreach (var tag in document.Tags ?? new HashSet<OpenApiTag>()) tag.Description = $"The routes under v1/{tag.Name}.";

        // Relative, so that it is right behind any proxy and never repeats a request's Host.
        document.Servers = [new OpenApiServer { Url = "/" }];
        document.AddComponent<IOpenApiSecurityScheme>(RequestDescription.Bearer, new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = "A session's token, or on the admin and application routes an API key. A browser may send the session cookie instead.",
        });
        return Task.CompletedTask;
    }
}
