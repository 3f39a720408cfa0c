using Auth.Application.Storage;
using Auth.Domain.Results;
using FluentValidation;
using MediatR;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Auth.WebApi.Modules;

/// <summary>Finds a module's commands, handlers and validators. Its assembly may be a whole application, with MediatR requests of its own.</summary>
internal static class ModuleCommands
{
    public static void AddCommandsOf(this IServiceCollection services, Type module)
    {
        foreach (var type in TypesOf(module))
        {
            foreach (var service in type.GetInterfaces().Where(IsForUs)) services.TryAddEnumerable(ServiceDescriptor.Scoped(service, type));
        }
    }

    public static IEnumerable<Type> CommandsOf(Type module) => TypesOf(module).Where(IsCommand);

    /// <summary>Whether a service handles or validates one of the server's commands, or hears its events.</summary>
    public static bool IsForUs(Type service) => service.IsConstructedGenericType && service.GenericTypeArguments[0] is var subject && (
        service == typeof(INotificationHandler<UserEventRaised>)
        || (IsCommand(subject) && service.GetGenericTypeDefinition() is var kind && (kind == typeof(IRequestHandler<,>) || kind == typeof(IValidator<>))));

    /// <summary>Null for a request that answers with nothing.</summary>
    public static Type? AnswerOf(Type request) => request.GetInterface(typeof(IRequest<>).Name)?.GenericTypeArguments[0];

    private static bool IsCommand(Type type) => AnswerOf(type)?.IsAssignableTo(typeof(Result)) == true;

    /// <summary>A type belongs to the module whose namespace is nearest around it, so that a module which is left out stays silent.</summary>
    private static IEnumerable<Type> TypesOf(Type module)
    {
        static int Nearness(Type owner, Type type) =>
            $"{type.Namespace}.".StartsWith($"{owner.Namespace}.", StringComparison.Ordinal) ? $"{owner.Namespace}.".Length : 0;

        var types = Array.FindAll(module.Assembly.GetTypes(), type => type is { IsAbstract: false, ContainsGenericParameters: false });
        var modules = Array.FindAll(types, typeof(IAuthModule).IsAssignableFrom);
        return types.Where(type => modules.All(other => Nearness(other, type) <= Nearness(module, type)));
    }
}
