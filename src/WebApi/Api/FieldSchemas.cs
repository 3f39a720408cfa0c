using System.Reflection;
using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Users;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Auth.WebApi.Api;

/// <summary>Describes the fields that this installation declares.</summary>
internal static class FieldSchemas
{
    public static Task AddToUsers(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken ct)
    {
        if (context.JsonTypeInfo.Type.GetProperty(nameof(UserView.Fields))?.PropertyType == typeof(IReadOnlyDictionary<string, JsonElement>)
            && context.JsonTypeInfo.Type.Assembly == typeof(UserView).Assembly)
        {
            var all = context.ApplicationServices.GetRequiredService<DeclaredFields>().All;
            schema.Properties!["fields"] = Of(all, field => new OpenApiSchema { Type = TypeOf(field) | JsonSchemaType.Null, Title = field.Label });
        }

        return Task.CompletedTask;
    }

    public static OpenApiSchema OfRequest(Type command, DeclaredFields declared)
    {
        var by = command.IsDefined(typeof(RequiresRoleAttribute)) ? FieldSetter.Admin : FieldSetter.User;
        var schema = Of(declared.All.Where(field => by == FieldSetter.Admin || field.Rules.SetBy == by), field => new OpenApiSchema
        {
            Type = field.Rules.Required ? TypeOf(field) : TypeOf(field) | JsonSchemaType.Null,
            Title = field.Label,
            MaxLength = field.Rules.Type == FieldType.Text ? field.Rules.MaxLength : null,
        });

        var isEdit = command.IsAssignableTo(typeof(ProfileEdit));
        schema.Required = declared.All.Where(field => !isEdit && field.Rules.Required && field.Rules.SetBy == by).Select(field => field.Name).ToHashSet();
        return schema;
    }

    private static OpenApiSchema Of(IEnumerable<DeclaredField> fields, Func<DeclaredField, IOpenApiSchema> describe) => new()
    {
        Type = JsonSchemaType.Object,
        Description = "The fields that the server's settings declare.",
        Properties = fields.ToDictionary(field => field.Name, describe),

        // Says so outright, or a generator would make a class with no members for an installation that declares none.
        AdditionalProperties = new OpenApiSchema(),
    };

    private static JsonSchemaType TypeOf(DeclaredField field) => field.Rules.Type switch
    {
        FieldType.Text => JsonSchemaType.String,
        FieldType.Number => JsonSchemaType.Number,
        _ => JsonSchemaType.Boolean,
    };
}
