using Auth.Application.Settings;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Storage;

/// <summary>The context that one module's migrations are made for. It is never queried.</summary>
public abstract class ModuleMigrations : DbContext
{
    internal const string HistoryPrefix = $"{Migrator.OwnHistoryTable}_";

    private protected ModuleMigrations(IModuleTables tables) => Tables = tables;

    internal IModuleTables Tables { get; }

    internal string HistoryTable => HistoryPrefix + Tables.Name;

    private protected string? Schema { get; private set; }

    /// <exception cref="SetupException">The module has no migrations for this database.</exception>
    internal static ModuleMigrations For(IModuleTables tables, DatabaseAddress address)
    {
        if (tables.Name.Length is 0 or > 40 || !tables.Name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '_'))
        {
            throw new SetupException($"The Name of {tables.GetType().Name} must be up to 40 lower-case letters, digits and underscores.");
        }

        var kind = (address.IsPostgres ? typeof(PostgresMigrations<>) : typeof(SqliteMigrations<>)).MakeGenericType(tables.GetType());
        var type = Array.Find(tables.GetType().Assembly.GetTypes(), kind.IsAssignableFrom) ?? throw new SetupException(
            $"The module {tables.Name} has no migrations for this database. Add a class derived from {kind.Name.Split('`')[0]}<{tables.GetType().Name}>.");

        var migrations = (ModuleMigrations)Activator.CreateInstance(type)!;
        migrations.Schema = address.Schema;
        return migrations;
    }

    /// <summary>Knows users by their id alone, so that no change to the server's tables shows in a module's migrations.</summary>
    protected sealed override void OnModelCreating(ModelBuilder model)
    {
        var users = model.Entity<User>().ToTable("auth_users", table => table.ExcludeFromMigrations());
        foreach (var property in typeof(User).GetProperties().Where(property => property.Name != nameof(User.Id))) users.Ignore(property.Name);
        users.HasKey(u => u.Id);

        StorageLayout.Build(Tables, model);
    }
}

/// <summary>Derive an empty class from this, and name it in <c>dotnet ef migrations add NAME --context</c>.</summary>
public abstract class PostgresMigrations<TTables>() : ModuleMigrations(new TTables())
    where TTables : IModuleTables, new()
{
    /// <inheritdoc/>
    protected sealed override void OnConfiguring(DbContextOptionsBuilder options) =>
        options.UseNpgsql(npgsql => npgsql.MigrationsHistoryTable(HistoryTable, Schema)).UseSnakeCaseNamingConvention();

    /// <inheritdoc/>
    protected sealed override void ConfigureConventions(ModelConfigurationBuilder conventions) => PostgresDbContext.ApplyConventions(conventions);
}

/// <summary>Derive an empty class from this, and name it in <c>dotnet ef migrations add NAME --context</c>.</summary>
public abstract class SqliteMigrations<TTables>() : ModuleMigrations(new TTables())
    where TTables : IModuleTables, new()
{
    /// <inheritdoc/>
    protected sealed override void OnConfiguring(DbContextOptionsBuilder options) =>
        options.UseSqlite("Data Source=:memory:", sqlite => sqlite.MigrationsHistoryTable(HistoryTable)).UseSnakeCaseNamingConvention();

    /// <inheritdoc/>
    protected sealed override void ConfigureConventions(ModelConfigurationBuilder conventions) => SqliteDbContext.ApplyConventions(conventions);
}
