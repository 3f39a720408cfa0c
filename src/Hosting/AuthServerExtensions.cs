using Auth.Hosting;
using Auth.WebApi.Hosting;
using Auth.WebApi.Modules;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection;

// The framework's namespace, so that mounting the server needs no using.
namespace Microsoft.AspNetCore.Builder;

/// <summary>Mounts the auth server in an ASP.NET Core application.</summary>
public static class AuthServerExtensions
{
    /// <summary>
    /// Adds the server, in a service container of its own. The application gains only <see cref="AuthCommands"/> and the
    /// authentication scheme <see cref="AuthServerDefaults.AuthenticationScheme"/>, which is the default if there is no other.
    /// </summary>
    /// <param name="builder">The application. Its configuration holds the server's settings.</param>
    /// <param name="modules">Modules of your own.</param>
    public static WebApplicationBuilder AddAuthServer(this WebApplicationBuilder builder, params IAuthModule[] modules)
    {
        if (builder.Services.Any(service => service.ServiceType == typeof(MountedServer)))
        {
            throw new InvalidOperationException("AddAuthServer was called twice. Pass every module to one call.");
        }

        builder.Services
            .AddSingleton(host => new MountedServer(host, new ServerModules(modules)))
            .AddHostedService(host => host.GetRequiredService<MountedServer>())
            .AddSingleton(host => new AuthCommands(host.GetRequiredService<MountedServer>()))
            .AddTransient<SessionAuthentication>()
            .AddAuthenticationCore(options => options.AddScheme<SessionAuthentication>(AuthServerDefaults.AuthenticationScheme, displayName: null))
            .PostConfigure<AuthenticationOptions>(KeepDefaultScheme)
            .AddAuthorization();

        if (modules.Length > 0) builder.Host.ConfigureContainer<object>((_, container) => RemoveOurHandlers(container as IServiceCollection));
        return builder;
    }

    /// <summary>Serves the server's API, pages and Auth.js routes under its base path, which is <c>/api/auth</c> unless <c>AUTH_URL</c> has another.</summary>
    /// <exception cref="Auth.Application.Settings.SetupException">A setting or a module is wrong.</exception>
    public static IEndpointConventionBuilder MapAuthServer(this WebApplication app)
    {
        var server = app.Services.GetService<MountedServer>() ?? throw new InvalidOperationException("Call builder.AddAuthServer() first.");

        // The server authorizes its own routes, and a fallback policy of the application must not hide the sign-in page.
        // To the application these requests are therefore anonymous, and its output cache would hand one user's answer to the next.
        return app.Map($"{server.Url.BasePath}/{{**route}}", server.HandleAsync)
            .AllowAnonymous().ExcludeFromDescription().WithMetadata(server, new OutputCacheAttribute { NoStore = true });
    }

    /// <summary>A lone scheme is the default without being named, and must stay so once ours stands beside it.</summary>
    private static void KeepDefaultScheme(AuthenticationOptions options) =>
        options.DefaultScheme ??= options.Schemes.Select(scheme => scheme.Name).Except([AuthServerDefaults.AuthenticationScheme]).ToList() switch
        {
            [] => AuthServerDefaults.AuthenticationScheme,
            [var only] => only,
            _ => null,
        };

    /// <summary>An application that scans its assembly for handlers finds its modules' too, and could not build them.</summary>
    private static void RemoveOurHandlers(IServiceCollection? services)
    {
        var ours = services?.Where(service => !service.IsKeyedService && service.ImplementationType?.GetInterfaces().Any(ModuleCommands.IsForUs) == true);
        foreach (var service in ours?.ToList() ?? []) services!.Remove(service);
    }
}
