using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Auth.WebApi.ForwardAuth;

/// <summary>Adds forward-auth's headers to the API's document.</summary>
internal static class HeaderDescription
{
    public static Task Add(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken ct)
    {
        ((OpenApiResponse)operation.Responses!["200"]).Headers = Headers(
            ("X-Auth-User-Id", "The user's id, percent-encoded."),
            ("X-Auth-User-Email", "Percent-encoded, or empty."),
            ("X-Auth-User-Email-Verified", "`true` or `false`."),
            ("X-Auth-User-Username", "Percent-encoded, or empty."),
            ("X-Auth-User-Name", "Percent-encoded, or empty."),
            ("X-Auth-User-Roles", "Separated by commas."));

        var signIn = Headers(("Location", "The sign-in page, which leads back to `X-Original-URL`, or else to `X-Forwarded-Proto`, `-Host` and `-Uri`."));
        operation.Responses["302"] = new OpenApiResponse { Description = "Not signed in, and `redirect` is true.", Headers = signIn };
        ((OpenApiResponse)operation.Responses["401"]).Headers = signIn;
        return Task.CompletedTask;
    }

    private static Dictionary<string, IOpenApiHeader> Headers(params (string Name, string Meaning)[] headers) => headers.ToDictionary(
        header => header.Name,
        IOpenApiHeader (header) => new OpenApiHeader { Description = header.Meaning, Schema = new OpenApiSchema { Type = JsonSchemaType.String } });
}
