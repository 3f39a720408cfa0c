using Auth.Infrastructure.Storage;
using Auth.WebApi.Cli;
using Auth.WebApi.Hosting;
using Auth.WebApi.Modules;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Auth.Hosting;

/// <summary>A program of your own that is the server, with your modules in it.</summary>
public static class AuthHost
{
    /// <summary>Runs the verb in <paramref name="args"/> as <c>auth-server</c> would, or serves if there is none.</summary>
    /// <returns>The exit code.</returns>
    public static Task<int> RunAsync(string[] args, params IAuthModule[] modules)
    {
        // "dotnet ef" runs a program until it builds a host, and needs nothing of ours.
        if (EF.IsDesignTime) Host.CreateEmptyApplicationBuilder(null).Build().Dispose();

        // These verbs also serve an application that mounts the server, whose own migrations may be in the database first.
        return CommandLine.RunAsync(args, new ServerModules(modules), extend: services =>
            services.AddSingleton(own => new StorageLayout(own.GetServices<IModuleTables>()) { IsGuest = true }));
    }
}
