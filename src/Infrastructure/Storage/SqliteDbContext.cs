using Auth.Infrastructure.Outbox;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Auth.Infrastructure.Storage;

/// <summary>SQLite has one writer, and its driver waits for the lock by sleeping. Ours queue here instead, without a thread each.</summary>
public sealed class SqliteWriteLock() : SemaphoreSlim(1);

/// <summary>The database context on SQLite.</summary>
public sealed class SqliteDbContext(DbContextOptions<SqliteDbContext> options, SqliteWriteLock writers, IPublisher publisher, OutboxSignal signal)
    : AuthDbContext(options, publisher, signal)
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(15);

    public override string Qualify(string table) => $"\"{table}\"";

    /// <summary>Every transaction here begins by taking the write lock.</summary>
    public override Task LockForSetupAsync(CancellationToken ct) => Task.CompletedTask;

    public override Task<int> DeleteOldestAsync(string table, string timeColumn, DateTimeOffset until, int count, CancellationToken ct)
    {
        var delete = $"DELETE FROM {table} WHERE rowid IN (SELECT rowid FROM {table} WHERE {timeColumn} <= {{0}} ORDER BY {timeColumn} LIMIT {count})";
        return Database.ExecuteSqlRawAsync(delete, [until.UtcTicks], ct);
    }

    internal static void Configure(DbContextOptionsBuilder options, string connectionString) =>
        options.UseSqlite(connectionString).UseSnakeCaseNamingConvention().ReplaceService<IModelCacheKeyFactory, StorageLayout.ModelKeys>();

    protected override async Task TakeTurnAsync(Func<Task> transaction, CancellationToken ct)
    {
        if (!await writers.WaitAsync(LongestWait, ct)) throw new TimeoutException("Too many writes are waiting for SQLite.");
        try
        {
            await transaction();
        }
        finally
        {
            writers.Release();
        }
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder conventions) => ApplyConventions(conventions);

    /// <summary>SQLite cannot compare or order times that are stored as text with an offset.</summary>
    internal static void ApplyConventions(ModelConfigurationBuilder conventions) =>
        conventions.Properties<DateTimeOffset>().HaveConversion<UtcTicks>();

    private sealed class UtcTicks() : ValueConverter<DateTimeOffset, long>(time => time.UtcTicks, ticks => new DateTimeOffset(ticks, TimeSpan.Zero));

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteDbContext>
    {
        public SqliteDbContext CreateDbContext(string[] args)
        {
            var options = new DbContextOptionsBuilder<SqliteDbContext>();
            Configure(options, "Data Source=:memory:");
            return new SqliteDbContext(options.Options, null!, null!, null!);
        }
    }
}
