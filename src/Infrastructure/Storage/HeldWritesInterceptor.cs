using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Auth.Infrastructure.Storage;

/// <summary>Lets no command of EF Core overtake the <see cref="HeldWrites"/> of its transaction.</summary>
internal sealed class HeldWritesInterceptor : DbCommandInterceptor
{
    public static HeldWritesInterceptor Instance { get; } = new();

    public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
        DbCommand command, CommandEventData source, InterceptionResult<int> result, CancellationToken ct = default) =>
        HeldIn(source)?.TryHold(command) == true ? new(InterceptionResult<int>.SuppressWithResult(0)) : AfterHeldAsync(source, result, ct);

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command, CommandEventData source, InterceptionResult<DbDataReader> result, CancellationToken ct = default) => AfterHeldAsync(source, result, ct);

    public override ValueTask<InterceptionResult<object>> ScalarExecutingAsync(
        DbCommand command, CommandEventData source, InterceptionResult<object> result, CancellationToken ct = default) => AfterHeldAsync(source, result, ct);

    public override InterceptionResult<int> NonQueryExecuting(DbCommand command, CommandEventData source, InterceptionResult<int> result) =>
        AfterHeld(source, result);

    public override InterceptionResult<DbDataReader> ReaderExecuting(DbCommand command, CommandEventData source, InterceptionResult<DbDataReader> result) =>
        AfterHeld(source, result);

    public override InterceptionResult<object> ScalarExecuting(DbCommand command, CommandEventData source, InterceptionResult<object> result) =>
        AfterHeld(source, result);

    private static HeldWrites? HeldIn(CommandEventData source) => (source.Context as AuthDbContext)?.Held;

    private static async ValueTask<T> AfterHeldAsync<T>(CommandEventData source, T result, CancellationToken ct)
    {
        if (HeldIn(source) is { } held) await held.SendAsync(ct);
        return result;
    }

    private static T AfterHeld<T>(CommandEventData source, T result)
    {
        HeldIn(source)?.SendAsync(CancellationToken.None).GetAwaiter().GetResult();
        return result;
    }
}
