using Auth.Application.Storage;
using Auth.Infrastructure.Settings;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Auth.Infrastructure.Storage;

internal static class StorageServices
{
    public static IServiceCollection AddStorage(this IServiceCollection services, DatabaseAddress address)
    {
        if (address.IsPostgres)
        {
            services
                .AddSingleton(provider => PostgresConnections.CreatePool(provider.GetRequiredService<DatabaseAddress>()))
                .AddDbContext<AuthDbContext, PostgresDbContext>(
                    (provider, options) => PostgresDbContext.Configure(
                        options.UseNpgsql(provider.GetRequiredService<NpgsqlDataSource>()), provider.GetRequiredService<DatabaseAddress>()),
                    optionsLifetime: ServiceLifetime.Singleton);
        }
        else
        {
            services
                .AddSingleton<SqliteWriteLock>()
                .AddDbContext<AuthDbContext, SqliteDbContext>(
                    options => SqliteDbContext.Configure(options, address.ConnectionString), optionsLifetime: ServiceLifetime.Singleton);
        }

        return services
            .AddSingleton(provider => PostgresConnections.SettleSchema(address, provider.GetRequiredService<SettingsNotes>()))
            .AddScoped<IAuthDbContext>(provider => provider.GetRequiredService<AuthDbContext>())
            .AddSingleton(provider => new StorageLayout(provider.GetServices<IModuleTables>()))
            .AddScoped<Migrator>()
            .AddScoped<DatabaseSetup>()
            .AddScoped<TableRights>()
            .AddSingleton<Sweeper>()
            .AddHostedService(provider => provider.GetRequiredService<Sweeper>());
    }
}
