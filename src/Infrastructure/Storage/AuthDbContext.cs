using Auth.Application.Storage;
using Auth.Domain.Accounts;
using Auth.Domain.ApiKeys;
using Auth.Domain.Audit;
using Auth.Domain.Outbox;
using Auth.Domain.Passkeys;
using Auth.Domain.SecondFactors;
using Auth.Domain.Sessions;
using Auth.Domain.Throttling;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Auth.Infrastructure.Outbox;
using Auth.Infrastructure.Secrets;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Storage;

/// <summary>The tables of the core and of every module, on either database.</summary>
public abstract class AuthDbContext(DbContextOptions options, IPublisher publisher, OutboxSignal outboxSignal) : DbContext(options), IAuthDbContext
{
    private bool _hasQueued;
    private bool _hasSaved;

    public DbSet<User> Users => Set<User>();

    public DbSet<Login> Logins => Set<Login>();

    public DbSet<Account> Accounts => Set<Account>();

    public DbSet<Session> Sessions => Set<Session>();

    public DbSet<VerificationToken> Tokens => Set<VerificationToken>();

    public DbSet<TotpFactor> TotpFactors => Set<TotpFactor>();

    public DbSet<RecoveryCode> RecoveryCodes => Set<RecoveryCode>();

    public DbSet<Passkey> Passkeys => Set<Passkey>();

    public DbSet<ThrottleCounter> Throttles => Set<ThrottleCounter>();

    public DbSet<OutboxMessage> Outbox => Set<OutboxMessage>();

    public DbSet<AuditEntry> Audit => Set<AuditEntry>();

    public DbSet<ApiKey> ApiKeys => Set<ApiKey>();

    public DbSet<WrappedKey> Keys => Set<WrappedKey>();

    internal StorageLayout Layout { get; } =
        options.FindExtension<CoreOptionsExtension>()?.ApplicationServiceProvider?.GetService<StorageLayout>() ?? StorageLayout.CoreOnly;

    /// <summary>Tells this context's model from those of other servers in the process.</summary>
    internal virtual object ModelKey => Layout.ModelKey;

    /// <summary>Null outside a transaction, and on SQLite.</summary>
    internal HeldWrites? Held { get; private set; }

    /// <summary>A table's name as raw SQL must write it.</summary>
    public abstract string Qualify(string table);

    /// <summary>Keeps other instances out of their own setup until the current transaction ends.</summary>
    public abstract Task LockForSetupAsync(CancellationToken ct);

    /// <summary>Deletes rows by where they lie. EF would find each again by its key, at a cost that grows with the table.</summary>
    public abstract Task<int> DeleteOldestAsync(string table, string timeColumn, DateTimeOffset until, int count, CancellationToken ct);

    public override async Task<int> SaveChangesAsync(CancellationToken ct = default)
    {
        var (events, written) = (TakeEvents(), 0);
        if (events.Count == 0 && !ChangeTracker.HasChanges()) return 0;

        await InTransactionAsync(async () =>
        {
            // The rows go first, so that reactions run under the user's row lock and see whatever committed before it.
            written = await WriteAsync(ct);
            for (; events.Count > 0; events = TakeEvents())
            {
                foreach (var happened in events) await publisher.Publish(new UserEventRaised(happened), ct);
                written += await WriteAsync(ct);
            }
        }, ct);
        return written;
    }

    public async Task InTransactionAsync(Func<Task> work, CancellationToken ct)
    {
        if (Database.CurrentTransaction is not null)
        {
            await work();
            return;
        }

        try
        {
            await TakeTurnAsync(() => CommitAsync(work, mayRepeat: true, ct), ct);
        }
        catch (Exception exception) when (exception is not ConflictException && DatabaseFaults.IsConflict(exception))
        {
            throw new ConflictException(exception);
        }

        if (_hasQueued) outboxSignal.Notify();
        _hasQueued = false;
    }

    public async Task<ThrottleCounter> LockThrottleAsync(string key, CancellationToken ct)
    {
        var never = Database.IsSqlite() ? "0" : "'epoch'";

        // With *, a column that a newer instance adds would break this statement where it is prepared.
        var upsert = $"INSERT INTO {Qualify("auth_throttles")} (key, count, pending, expires_at) VALUES ({{0}}, 0, 0, {never}) "
            + "ON CONFLICT (key) DO UPDATE SET key = excluded.key RETURNING key, count, pending, last_begun_at, blocked_until, expires_at";
        return (await Throttles.FromSqlRaw(upsert, key).ToListAsync(ct))[0];
    }

    public void RequireUnchanged(User user)
    {
        if (Entry(user) is { State: not EntityState.Added } entry) entry.Property(u => u.Version).IsModified = true;
    }

    public void Forget() => ChangeTracker.Clear();

    Task IAuthDbContext.WriteLaterAsync(Func<Task> statement) => Held?.HoldAsync(statement) ?? statement();

    Task IAuthDbContext.WriteNowAsync(CancellationToken ct) => Held?.SendAsync(ct) ?? Task.CompletedTask;

    internal virtual HeldWrites? StartHolding() => null;

    /// <summary>When one pooled connection was closed by the server, the others that lay beside it usually were too.</summary>
    internal virtual void DropIdleConnections()
    {
        // SQLite has no server.
    }

    protected virtual Task TakeTurnAsync(Func<Task> transaction, CancellationToken ct) => transaction();

    protected override void OnModelCreating(ModelBuilder model)
    {
        AuthModel.Build(model);
        Layout.AddTo(model);
    }

    /// <summary>A connection that is lost before the commit has stored nothing, just as a lost race has not.</summary>
    private async Task CommitAsync(Func<Task> work, bool mayRepeat, CancellationToken ct)
    {
        var isCommitting = false;
        _hasSaved = false;
        try
        {
            await using var transaction = await Database.BeginTransactionAsync(ct);
            Held = StartHolding();
            await work();
            isCommitting = true;
            await (Held?.CommitAsync() ?? transaction.CommitAsync(CancellationToken.None));
        }
        catch (Exception exception) when (mayRepeat && !isCommitting && DatabaseFaults.IsLostConnection(exception))
        {
            DropIdleConnections();

            // Work that has touched an entity cannot simply run again; its whole command must. One that was deleted is no longer tracked.
            if (_hasSaved || ChangeTracker.Entries().Any()) throw new ConflictException(exception);
            await CommitAsync(work, mayRepeat: false, ct);
        }
        finally
        {
            Held = null;
        }
    }

    private List<UserEvent> TakeEvents() => [.. ChangeTracker.Entries<User>().SelectMany(entry => entry.Entity.TakeEvents())];

    private Task<int> WriteAsync(CancellationToken ct)
    {
        _hasSaved = true;
        _hasQueued |= ChangeTracker.Entries<OutboxMessage>().Any(entry => entry.State == EntityState.Added);
        if (Held?.TryHoldChanges() is { } rows) return Task.FromResult(rows);

        // A failed save ends the whole transaction, so a savepoint would only cost two round trips.
        Database.AutoSavepointsEnabled = false;
        return base.SaveChangesAsync(acceptAllChangesOnSuccess: true, ct);
    }
}
