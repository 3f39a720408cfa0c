using System.Globalization;
using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Users;
using FluentValidation;
using FluentValidation.Validators;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.OpenApi;

namespace Auth.WebApi.Api;

/// <summary>Describes an operation's input from its command: the fields, their limits, and who may send it.</summary>
internal static class RequestDescription
{
    public const string Bearer = "bearer";

    public static Type CommandOf(OpenApiOperationTransformerContext context) =>
        context.Description.ActionDescriptor.EndpointMetadata.OfType<CommandRoute>().Single().Command;

    public static async Task AddAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken ct)
    {
        var command = CommandOf(context);
        var schema = await context.GetOrCreateSchemaAsync(command, null, ct);
        var fields = new Dictionary<string, IOpenApiSchema>(schema.Properties ?? new Dictionary<string, IOpenApiSchema>());
        var required = new HashSet<string>(schema.Required ?? new HashSet<string>());
        AddLimits(fields, command, context.ApplicationServices);
        if (command.IsAssignableTo(typeof(ISetsFields)))
        {
            fields["fields"] = FieldSchemas.OfRequest(command, context.ApplicationServices.GetRequiredService<DeclaredFields>());
            if (fields["fields"].Required is { Count: > 0 }) required.Add("fields");
        }

        operation.Parameters = [];
        foreach (var part in RoutePatternFactory.Parse(context.Description.RelativePath!).Parameters)
        {
            fields.Remove(part.Name, out var type);
            operation.Parameters.Add(new OpenApiParameter { Name = part.Name, In = ParameterLocation.Path, Required = true, Schema = type });
        }

        required.IntersectWith(fields.Keys);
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

        operation.Security = command.IsDefined(typeof(AnonymousAttribute), inherit: true) ? [] : [new() { [new(Bearer, context.Document)] = [] }];
    }

    /// <summary>The limits are read from the command's validators, so the two cannot drift apart.</summary>
    private static void AddLimits(Dictionary<string, IOpenApiSchema> fields, Type command, IServiceProvider services)
    {
        using var scope = services.CreateScope();
        var validators = scope.ServiceProvider.GetServices(typeof(IValidator<>).MakeGenericType(command)).OfType<IEnumerable<IValidationRule>>();
        foreach (var rule in validators.SelectMany(RulesOf))
        {
            if (fields.GetValueOrDefault(JsonNamingPolicy.CamelCase.ConvertName(rule.PropertyName ?? "")) is not OpenApiSchema field) continue;

            foreach (var check in rule.Components.Select(component => component.Validator))
            {
                if (check is ILengthValidator length) (field.MinLength, field.MaxLength) = (length.Min > 0 ? length.Min : null, length.Max > 0 ? length.Max : null);
                if (check is IBetweenValidator range) (field.Minimum, field.Maximum) = (Number(range.From), Number(range.To));
            }
        }
    }

    /// <summary>With the rules of the validators that it includes.</summary>
    private static IEnumerable<IValidationRule> RulesOf(IEnumerable<IValidationRule> validator) => validator.SelectMany(rule =>
        string.IsNullOrEmpty(rule.PropertyName) && rule.Components.FirstOrDefault()?.Validator is IChildValidatorAdaptor { ValidatorType: var included }
        && included.GetConstructor([])?.Invoke([]) is IEnumerable<IValidationRule> rules
            ? RulesOf(rules)
            : [rule]);

    private static string? Number(object bound) => bound is int or long or double or decimal ? Convert.ToString(bound, CultureInfo.InvariantCulture) : null;
}
