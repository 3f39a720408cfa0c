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
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Storage;

/// <summary>The database, as a handler sees it. One request has one.</summary>
public interface IAuthDbContext
{
    DbSet<User> Users { get; }

    DbSet<Login> Logins { get; }

    DbSet<Account> Accounts { get; }

    DbSet<Session> Sessions { get; }

    DbSet<VerificationToken> Tokens { get; }

    DbSet<TotpFactor> TotpFactors { get; }

    DbSet<RecoveryCode> RecoveryCodes { get; }

    DbSet<Passkey> Passkeys { get; }

    DbSet<ThrottleCounter> Throttles { get; }

    DbSet<OutboxMessage> Outbox { get; }

    DbSet<AuditEntry> Audit { get; }

    DbSet<ApiKey> ApiKeys { get; }

    /// <summary>A module's own table. Its rows are saved with the core's, in one transaction.</summary>
    DbSet<TRow> Set<TRow>() where TRow : class => ((DbContext)this).Set<TRow>();

    /// <summary>Stores the changes, then the reactions to their events, in one transaction.</summary>
    /// <exception cref="ConflictException">Another request got there first.</exception>
    Task<int> SaveChangesAsync(CancellationToken ct);

    /// <summary>Commits the work as a whole. It holds a connection, and on SQLite the write lock: do nothing slow in it.</summary>
    Task InTransactionAsync(Func<Task> work, CancellationToken ct);

    /// <summary>Locks a counter until the current transaction ends, creating it if it is missing.</summary>
    Task<ThrottleCounter> LockThrottleAsync(string key, CancellationToken ct);

    /// <summary>Makes the next save fail if the user's version has changed since it was read.</summary>
    void RequireUnchanged(User user);

    /// <summary>Drops whatever was read or changed but not saved.</summary>
    void Forget();

    /// <summary>Runs an update or a delete whose count of rows nobody needs. In a transaction, it may travel with what follows it.</summary>
    internal Task WriteLaterAsync(Func<Task> statement) => statement();

    /// <summary>Waits until all that the transaction has saved so far is written and locked.</summary>
    internal Task WriteNowAsync(CancellationToken ct) => Task.CompletedTask;
}
