using Auth.Application.Settings;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.WebApi.Api;
using Auth.WebApi.Pages.Rendering;
using FluentValidation;
using MediatR;
using Microsoft.AspNetCore.Routing.Patterns;

namespace Auth.WebApi.Modules;

/// <summary>Finds at start the mistakes in a module that would otherwise fail a request. Each is one line that names the module.</summary>
internal static class ModuleChecks
{
    /// <summary>A route's owner is the <see cref="ModuleBuilder"/> in its metadata.</summary>
    public static void CheckRoutes(IEnumerable<RouteEndpoint> routes, IServiceProvider services)
    {
        Dictionary<string, ModuleBuilder?> taken = [];
        foreach (var route in routes.OrderBy(route => route.Metadata.GetMetadata<ModuleBuilder>() is not null))
        {
            var (module, text) = (route.Metadata.GetMetadata<ModuleBuilder>(), route.RoutePattern.RawText);
            void Claim(string key, string what)
            {
                if (taken.TryAdd(key, module) || module is null) return;
                throw new SetupException($"The module {module.Name} {what}, and so does {(taken[key] is { } other ? $"the module {other.Name}" : "the server")}. Change one of them.");
            }

            foreach (var method in route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["*"])
            {
                Claim($"{method} {ShapeOf(route.RoutePattern)}", $"maps {method} {text}");
            }

            // It is the operation's id in the OpenAPI document, and routing refuses every request while two are alike.
            if (route.Metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName is { } name) Claim(name, $"has a route for a command named {name}");

            var command = route.Metadata.GetMetadata<CommandRoute>()?.Command ?? route.Metadata.GetMetadata<PageCommand>()?.Command;
            if (module is not null && command is not null) HandlerOf(command, module, services);
        }
    }

    /// <summary>Builds each handler, so call it once the database answers.</summary>
    public static void CheckHandlers(ModuleBuilder module, IServiceProvider scope)
    {
        void Build(Type service, string what)
        {
            try
            {
                _ = scope.GetServices(service);
            }
            catch (InvalidOperationException missing)
            {
                throw new SetupException($"The module {module.Name} cannot build its {what}: {missing.Message.ReplaceLineEndings(" ")}");
            }
        }

        foreach (var command in ModuleCommands.CommandsOf(module.Type))
        {
            Build(HandlerOf(command, module, scope), $"handler for {command.Name}");
            Build(typeof(IValidator<>).MakeGenericType(command), $"validator for {command.Name}");
        }

        Build(typeof(INotificationHandler<UserEventRaised>), "handlers of user events");
    }

    private static Type HandlerOf(Type command, ModuleBuilder module, IServiceProvider services)
    {
        if (ModuleCommands.AnswerOf(command) is not { } answer || !answer.IsAssignableTo(typeof(Result)))
        {
            throw new SetupException($"The module {module.Name} maps {command.Name}, which must be an IRequest<Result>, an IRequest<Result<T>> or an IQuery<T>.");
        }

        var handler = typeof(IRequestHandler<,>).MakeGenericType(command, answer);
        return services.GetRequiredService<IServiceProviderIsService>().IsService(handler) ? handler : throw new SetupException(
            $"The module {module.Name} has no handler for {command.Name}. Add an IRequestHandler for it beside the module, or name its assembly in AddCommandsFrom.");
    }

    /// <summary>Routes that differ only in letter case, or in the names of their parameters, match the same requests.</summary>
    private static string ShapeOf(RoutePattern pattern) => string.Join('/', pattern.PathSegments.Select(segment => string.Concat(segment.Parts.Select(part => part switch
    {
        RoutePatternLiteralPart literal => literal.Content.ToLowerInvariant(),
        RoutePatternParameterPart parameter => $"{{{(parameter.IsCatchAll ? "*" : "")}{string.Concat(parameter.ParameterPolicies.Select(policy => policy.Content))}}}",
        _ => ".",
    }))));
}
