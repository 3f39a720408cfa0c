using System.Reflection;
using Auth.Application.Access;
using Auth.Application.Accounts;
using Auth.Application.Audit;
using Auth.Application.Bots;
using Auth.Application.Credentials;
using Auth.Application.Hooks;
using Auth.Application.Links;
using Auth.Application.Mail;
using Auth.Application.Outbox;
using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Application.Texts;
using Auth.Application.Throttling;
using Auth.Application.Tokens;
using Auth.Application.Users;
using FluentValidation;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Auth.Application;

/// <summary>Registers commands, and the behaviours that every command passes.</summary>
public static class ApplicationServices
{
    public static IServiceCollection AddApplication(this IServiceCollection services)
    {
        services.AddMediatR(mediator =>
        {
            mediator.RegisterServicesFromAssembly(typeof(ApplicationServices).Assembly);
            mediator.NotificationPublisherType = typeof(ReactionPublisher);

            // Outermost first. Those outside the retry act once, however often the handler runs.
            mediator.AddOpenBehavior(typeof(LoggingBehaviour<,>));
            mediator.AddOpenBehavior(typeof(AuthorizationBehaviour<,>));
            mediator.AddOpenBehavior(typeof(ValidationBehaviour<,>));
            mediator.AddOpenBehavior(typeof(BotCheckBehaviour<,>));
            mediator.AddOpenBehavior(typeof(SensitiveChangeBehaviour<,>));
            mediator.AddOpenBehavior(typeof(SignInRecordBehaviour<,>));
            mediator.AddOpenBehavior(typeof(RetryBehaviour<,>));
        });

        return services
            .AddValidatorsFromAssembly(typeof(ApplicationServices).Assembly, includeInternalTypes: true)
            .AddTransient(typeof(Lazy<>), typeof(Deferred<>))
            .AddSingleton(CreatePolicy)
            .AddSingleton(new Phrasebook([Language.English]))
            .AddSingleton<SignInMetrics>()
            .AddSingleton<ICourier, NoticeCourier>()
            .AddScoped<AuditLog>()
            .AddScoped(CreateAuthenticators)
            .AddScoped(CreateAuthorizer)
            .AddScoped<BotGate>()
            .AddScoped<CurrentSession>()
            .AddScoped<ExternalUsers>()
            .AddScoped<FactorHolders>()
            .AddScoped<FailedSignIns>()
            .AddScoped<KeptPasswords>()
            .AddScoped<Limits>()
            .AddScoped<LinkRequests>()
            .AddScoped<MailedLinks>()
            .AddScoped<MailboxOwners>()
            .AddScoped(provider => new Mailer(provider.GetRequiredService<OutboxWriter>()) { Readers = provider.GetRequiredService<Readers>() })
            .AddScoped<MethodRemoval>()
            .AddScoped<OneTimeTokens>()
            .AddScoped<OutboxWriter>()
            .AddScoped<PasswordCheck>()
            .AddScoped(CreateCatalog)
            .AddScoped<Readers>()
            .AddScoped<Reauthentication>()
            .AddScoped<SecondFactorCheck>()
            .AddScoped<SecondFactorGate>()
            .AddScoped<SessionTable>()
            .AddScoped<SessionUpkeep>()
            .AddScoped<SignInAttempt>()
            .AddScoped(CreateHooks)
            .AddScoped<SignInPipeline>()
            .AddScoped<Throttle>()
            .AddScoped<UserMethods>();
    }

    /// <summary>Finds the handlers and validators of an application's own commands.</summary>
    public static IServiceCollection AddCommandsFrom(this IServiceCollection services, Assembly assembly) => services
        .AddMediatR(mediator => mediator.RegisterServicesFromAssembly(assembly))
        .AddValidatorsFromAssembly(assembly, includeInternalTypes: true);

    private static Authorizer CreateAuthorizer(IServiceProvider services) => new(
        services.GetRequiredService<ICaller>(),
        services.GetRequiredService<CurrentSession>(),
        services.GetService<IKeyCheck>,
        ct => services.GetRequiredService<Reauthentication>().IsFreshAsync(ct));

    private static Authenticators CreateAuthenticators(IServiceProvider services) => new(
        services.GetRequiredService<IAuthDbContext>(),
        services.GetRequiredService<ISecretBox>(),
        services.GetRequiredService<BrandSettings>(),
        services.GetRequiredService<TimeProvider>())
    {
        Drift = services.GetRequiredService<SecondFactorSettings>().AllowClockDrift ? 1 : 0,
    };

    private static PasswordPolicy CreatePolicy(IServiceProvider services) =>
        new(services.GetRequiredService<PasswordSettings>(), services.GetRequiredService<BrandSettings>()) { Screens = [.. services.GetServices<IPasswordScreen>()] };

    private static SignInHooks CreateHooks(IServiceProvider services) => new(
        services.GetServices<ISignInHook>(),
        services.GetRequiredService<HookSettings>(),
        services.GetRequiredService<ICaller>(),
        services.GetRequiredService<ILogger<SignInHooks>>())
    {
        Fields = services.GetRequiredService<DeclaredFields>(),
    };

    private static ProviderCatalog CreateCatalog(IServiceProvider services) => new(
        services.GetServices<ICredentialsProvider>(),
        services.GetServices<ISignInMethod>().SelectMany(method => method.Providers),
        services.GetRequiredService<SignInSettings>());

    private sealed class Deferred<T>(IServiceProvider services) : Lazy<T>(services.GetRequiredService<T>, LazyThreadSafetyMode.None)
        where T : notnull;
}
