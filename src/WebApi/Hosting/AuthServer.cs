using System.Net.Sockets;
using System.Text;
using Auth.Application;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Infrastructure;
using Auth.Infrastructure.Mail;
using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Hosting;

/// <summary>Builds and starts the server as a web application of its own.</summary>
public static partial class AuthServer
{
    /// <param name="extend">Adds or replaces services, after the server's own.</param>
    /// <exception cref="SetupException">A setting is wrong.</exception>
    public static WebApplication Build(IConfiguration configuration, Action<IServiceCollection>? extend = null) =>
        Build(configuration, new ServerModules([]), extend);

    internal static WebApplication Build(IConfiguration configuration, ServerModules modules, Action<IServiceCollection>? extend)
    {
        var addresses = new ListenAddresses(configuration);
        var builder = CreateBuilder(configuration);
        builder.WebHost.UseKestrelCore().UseUrls(addresses.Urls).ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = RequestBody.MaxBytes;
            kestrel.Limits.AllowLongLinks();
            // Other software on the domain may set cookies in any encoding, and they must not fail our requests.
            kestrel.RequestHeaderEncodingSelector = _ => Encoding.Latin1;
        });

        builder.AddServerLogging(configuration);
        builder.AddServerTelemetry(configuration);
        builder.Services.AddServer(configuration, modules).AddSingleton(addresses.ToPublicUrl);
        extend?.Invoke(builder.Services);
        configuration.RefuseUnknownSections();
        UnreadSettings.Note(configuration);

        var app = builder.Build();
        app.Use(RequestLimits.RefuseLargeHeadersAsync);
        app.UseHttpSurface();
        return app;
    }

    public static async Task StartAsync(WebApplication app)
    {
        await PrepareAsync(app.Services);
        var exposures = await ExposuresAsync(app.Services);
        try
        {
            await app.StartAsync();
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            throw new SetupException($"The server cannot listen: {exception.Message.TrimEnd('.')}. Choose another port or IP address with --urls.");
        }

        Announce(app.Services, exposures, ListenAddresses.Bound(app.Services));
    }

    /// <summary>Migrates the database, opens the keys, and finds the mistakes that only built services can show.</summary>
    public static async Task PrepareAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        CheckServices(scope.ServiceProvider);
        await scope.ServiceProvider.GetRequiredService<DatabaseSetup>().RunAsync(CancellationToken.None);
        foreach (var module in services.GetRequiredService<ServerModules>().Own) ModuleChecks.CheckHandlers(module, scope.ServiceProvider);
    }

    /// <summary>Settings that are allowed, but unwise in production.</summary>
    public static IEnumerable<string> Warnings(IServiceProvider services) => StartupWarnings.Of(services);

    internal static WebApplicationBuilder CreateBuilder(IConfiguration configuration)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ApplicationName = "Auth.WebApi" });
        builder.Configuration.AddInMemoryCollection(ServerLogging.DefaultLevels).AddConfiguration(configuration);
        builder.Logging.AddConfiguration(builder.Configuration.GetSection("Logging"));
        return builder;
    }

    internal static IServiceCollection AddServer(this IServiceCollection services, IConfiguration configuration, ServerModules modules)
    {
        modules.AddTo(services.AddApplication().AddCoreInfrastructure(configuration).AddHttpSurface(configuration), configuration);
        return services;
    }

    /// <summary>Finds the mistakes that only built services can show, before anything is written.</summary>
    internal static void CheckServices(IServiceProvider scope)
    {
        scope.GetRequiredService<TemplateFiles>();

        // It builds two models for each module, which is slow, and the tests check the built-in ones.
        var tables = scope.GetServices<IModuleTables>().ToList();
        if (tables.Exists(module => module.GetType().Assembly != typeof(IModuleTables).Assembly))
        {
            ModuleTableCheck.Run(tables, scope.GetRequiredService<DatabaseAddress>());
        }

        scope.GetRequiredService<ProviderCatalog>();
    }

    internal static async Task<List<string>> ExposuresAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        return await scope.ServiceProvider.GetRequiredService<TableRights>().WarningsAsync(CancellationToken.None);
    }

    internal static void Announce(IServiceProvider services, List<string> exposures, IEnumerable<string> addresses)
    {
        var logger = services.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(AuthServer));
        foreach (var warning in Warnings(services).Concat(exposures)) LogWarning(logger, warning);
        var (listening, signIn) = (string.Join(", ", addresses), services.GetRequiredService<PublicUrl>().To("signin"));
        var (database, mail) = (services.GetRequiredService<DatabaseAddress>(), services.GetRequiredService<IMailTransport>().Destination);
        LogStorage(logger, database, mail);
        LogListening(logger, listening, signIn);
    }

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private static partial void LogWarning(ILogger logger, string warning);

    [LoggerMessage(LogLevel.Information, "Using the {Database}. Mail goes to {Mail}")]
    private static partial void LogStorage(ILogger logger, DatabaseAddress database, string mail);

    [LoggerMessage(LogLevel.Information, "Now listening on: {Addresses} - sign in at {SignInUrl}")]
    private static partial void LogListening(ILogger logger, string addresses, string signInUrl);
}
