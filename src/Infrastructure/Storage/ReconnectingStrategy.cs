using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// A pooled connection that PostgreSQL closed while it lay idle fails at its next use. A query outside a transaction is then
/// sent once more; <see cref="AuthDbContext.InTransactionAsync"/> deals with the rest.
/// </summary>
internal sealed class ReconnectingStrategy(ExecutionStrategyDependencies dependencies) : IExecutionStrategy
{
    private AuthDbContext Db => (AuthDbContext)dependencies.CurrentContext.Context;

    /// <summary>True would make EF Core buffer every result and refuse our own transactions.</summary>
    public bool RetriesOnFailure => false;

    public TResult Execute<TState, TResult>(
        TState state, Func<DbContext, TState, TResult> operation, Func<DbContext, TState, ExecutionResult<TResult>>? verifySucceeded)
    {
        try
        {
            return operation(Db, state);
        }
        catch (Exception exception) when (MayRepeat(exception))
        {
            Db.DropIdleConnections();
            return operation(Db, state);
        }
    }

    public async Task<TResult> ExecuteAsync<TState, TResult>(
        TState state,
        Func<DbContext, TState, CancellationToken, Task<TResult>> operation,
        Func<DbContext, TState, CancellationToken, Task<ExecutionResult<TResult>>>? verifySucceeded,
        CancellationToken ct = default)
    {
        try
        {
            return await operation(Db, state, ct);
        }
        catch (Exception exception) when (MayRepeat(exception))
        {
            Db.DropIdleConnections();
            await Db.Database.CloseConnectionAsync();
            return await operation(Db, state, ct);
        }
    }

    private bool MayRepeat(Exception exception) => Db.Database.CurrentTransaction is null && DatabaseFaults.IsLostConnection(exception);
}
