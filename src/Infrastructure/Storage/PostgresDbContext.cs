using Auth.Infrastructure.Outbox;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>The database context on PostgreSQL.</summary>
public sealed class PostgresDbContext(DbContextOptions<PostgresDbContext> options, DatabaseAddress address, IPublisher publisher, OutboxSignal signal)
    : AuthDbContext(options, publisher, signal)
{
    internal override object ModelKey => (Layout.ModelKey, Schema);

    private string? Schema => address.Schema;

    private NpgsqlDataSource? Source =>
        this.GetService<IDbContextOptions>().FindExtension<CoreOptionsExtension>()?.ApplicationServiceProvider?.GetService<NpgsqlDataSource>();

    public static string Qualify(string? schema, string table) => schema is null ? $"\"{table}\"" : $"\"{schema}\".\"{table}\"";

    public override string Qualify(string table) => Qualify(Schema, table);

    /// <summary>A lock that ends with the transaction, since a pooler may hand the connection on. The number is "auth" in ASCII.</summary>
    public override Task LockForSetupAsync(CancellationToken ct) => Database.ExecuteSqlRawAsync("SELECT pg_advisory_xact_lock(1635087464)", ct);

    /// <summary>A row that is renewed meanwhile moves, and so is spared.</summary>
    public override Task<int> DeleteOldestAsync(string table, string timeColumn, DateTimeOffset until, int count, CancellationToken ct)
    {
        var oldest = $"SELECT ctid FROM {Qualify(table)} WHERE {timeColumn} <= {{0}} ORDER BY {timeColumn} LIMIT {count}";
        var delete = $"DELETE FROM {Qualify(table)} WHERE ctid = ANY(ARRAY({oldest}))";
        return Database.ExecuteSqlRawAsync(delete, [until], ct);
    }

    internal static void Configure(DbContextOptionsBuilder options, DatabaseAddress address) => options
        .UseNpgsql(npgsql => npgsql
            .MigrationsHistoryTable(Migrator.HistoryTable, address.Schema)
            .ExecutionStrategy(dependencies => new ReconnectingStrategy(dependencies)))
        .UseSnakeCaseNamingConvention()
        .AddInterceptors(HeldWritesInterceptor.Instance)
        .ReplaceService<IModelCacheKeyFactory, StorageLayout.ModelKeys>();

    internal override HeldWrites? StartHolding() => Source is { } source ? new HeldWrites(this, source) : null;

    internal override void DropIdleConnections() => Source?.Clear();

    protected override void OnModelCreating(ModelBuilder model)
    {
        model.HasDefaultSchema(Schema);
        base.OnModelCreating(model);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder conventions) => ApplyConventions(conventions);

    /// <summary>Keys compare by bytes: it is quick, the same under every server locale, and lets an index serve a prefix.</summary>
    internal static void ApplyConventions(ModelConfigurationBuilder conventions) => conventions.Properties<string>().UseCollation("C");

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PostgresDbContext>
    {
        public PostgresDbContext CreateDbContext(string[] args)
        {
            var (options, address) = (new DbContextOptionsBuilder<PostgresDbContext>(), new DatabaseAddress(true, ""));
            Configure(options, address);
            return new PostgresDbContext(options.Options, address, null!, null!);
        }
    }
}
