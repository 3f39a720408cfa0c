using Auth.Application.Audit;
using Auth.Application.Hooks;
using Auth.Application.Links;
using Auth.Application.Passwords;
using Auth.Application.SecondFactors;
using Auth.Application.Sessions;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Infrastructure.Delivery;
using Auth.Infrastructure.Hooks;
using Auth.Infrastructure.Mail;
using Auth.Infrastructure.Outbox;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Sessions;
using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Storage;
using Auth.Infrastructure.Throttling;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure;

/// <summary>The settings and adapters that every installation needs.</summary>
internal static class CoreServices
{
    /// <exception cref="SetupException">A setting is wrong.</exception>
    public static IServiceCollection AddCoreInfrastructure(this IServiceCollection services, IConfiguration configuration)
    {
        if ("e\u0301".Normalize() != "\u00e9")
        {
            throw new SetupException("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT must be off, or accents in passwords would not match. Unset it and install ICU.");
        }

        services
            .AddSettings<AuditSettings>(configuration, "Audit")
            .AddSettings<BrandSettings>(configuration, "Brand")
            .AddSettings<DatabaseSettings>(configuration, "Database")
            .AddSingleton(ReadFields(configuration))
            .AddSettings<LinkSettings>(configuration, "Links")
            .AddSettings<HookSettings>(configuration, "Hooks")
            .AddSingleton(WithFormerPeppers(configuration.ReadSettings<PasswordSettings>("Passwords"), configuration))
            .AddSettings<RegistrationSettings>(configuration, "Registration")
            .AddSettings<SecondFactorSettings>(configuration, "SecondFactor")
            .AddSettings<SessionSettings>(configuration, "Session")
            .AddSettings<SignInSettings>(configuration, "SignIn")
            .AddSettings<ThrottlingSettings>(configuration, "Throttling");

        var directory = new DataDirectory(configuration);
        var database = DatabaseAddress.Read(configuration, directory);
        SettingsNotes.Of(configuration).VariablesRead.UnionWith(ServerSecrets.Names);
        return services
            .AddSingleton(TimeProvider.System)
            .AddSingleton(directory)
            .AddSingleton(SettingsNotes.Of(configuration))
            .AddStorage(database)
            .AddMail(configuration)
            .AddSingleton(typeof(SessionQuery), database.IsPostgres ? typeof(PostgresSessionQuery) : typeof(SqliteSessionQuery))
            .AddSingleton<ISessionReader, SharedSessionReader>()
            .AddThrottleStore(database.IsPostgres)
            .AddSingleton<SignedPosts>()
            .AddSingleton(_ => ServerSecrets.Read(configuration, database.IsPostgres, directory))
            .AddSingleton<KeyRing>()
            .AddSingleton<ISecretBox>(provider => provider.GetRequiredService<KeyRing>())
            .AddSingleton<AuthJsTokens>()
            .AddSingleton<HashingWorkers>()
            .AddSingleton(provider => new ImportedHashes(provider.GetRequiredService<PasswordSettings>(), provider.GetServices<HashScheme>()))
            .AddSingleton<IPasswordHasher, PasswordHasher>()
            .AddSingleton<OutboxSignal>()
            .AddHostedService<OutboxWorker>();
    }

    private static PasswordSettings WithFormerPeppers(PasswordSettings passwords, IConfiguration configuration)
    {
        var unexpanded = SettingsNotes.Of(configuration).Unexpanded;
        passwords.FormerLegacyPepper = unexpanded.GetValueOrDefault("Auth:Passwords:LegacyPepper");
        foreach (var id in passwords.Peppers.Keys)
        {
            if (unexpanded.TryGetValue($"Auth:Passwords:Peppers:{id}", out var former)) passwords.FormerPeppers[id] = former;
        }

        return passwords;
    }

    private static DeclaredFields ReadFields(IConfiguration configuration)
    {
        var section = configuration.ReadSection("Fields");
        if (section.Value is not null) throw new SetupException("Auth__Fields is a section. Declare a field like Auth__Fields__company__Type=text.");

        List<DeclaredField> fields = [.. section.GetChildren().Select(field => DeclaredField.ProblemWithName(field.Key) is { } problem
            ? throw new SetupException($"{SettingsReader.NameOf(field)} declares a field whose name {problem}. Choose another name.")
            : new DeclaredField(field.Key, configuration.ReadSettings<FieldSettings>($"Fields:{field.Key}")))];
        return fields.Count <= DeclaredFields.MaxCount ? new(fields) : throw new SetupException($"Auth__Fields may declare at most {DeclaredFields.MaxCount} fields.");
    }
}
