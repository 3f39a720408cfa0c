using System.Linq.Expressions;
using System.Security.Cryptography;
using Auth.Application.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Infrastructure.Secrets;

/// <summary>A column whose values <see cref="ISecretBox"/> has sealed.</summary>
internal interface ISealedColumn
{
    /// <summary>Seals every value again under the current key, in short transactions.</summary>
    Task<(long Resealed, long Unreadable)> ResealAsync(IServiceScopeFactory scopes, KeyRing keys, CancellationToken ct);
}

internal sealed class SealedColumn<TRow>(Expression<Func<TRow, string?>> column, Func<TRow, string> purposeOf) : ISealedColumn
    where TRow : class
{
    private const int BatchSize = 200;

    public async Task<(long Resealed, long Unreadable)> ResealAsync(IServiceScopeFactory scopes, KeyRing keys, CancellationToken ct)
    {
        await using AsyncServiceScope reading = scopes.CreateAsyncScope(), writing = scopes.CreateAsyncScope();
        var (reader, writer) = (reading.ServiceProvider.GetRequiredService<IAuthDbContext>(), writing.ServiceProvider.GetRequiredService<IAuthDbContext>());
        var (valueOf, prefix, resealed, unreadable) = (column.Compile(), keys.CurrentPrefix, 0L, 0L);

        var outdated = reader.Set<TRow>().AsNoTracking().AsAsyncEnumerable().Where(row => valueOf(row)?.StartsWith(prefix, StringComparison.Ordinal) == false);
        await foreach (var batch in outdated.Chunk(BatchSize).WithCancellation(ct))
        {
            var fresh = batch.Select(row => (Row: row, Box: Reseal(keys, valueOf(row)!, purposeOf(row)))).Where(one => one.Box is not null).ToList();
            await writer.InTransactionAsync(async () =>
            {
                foreach (var (row, box) in fresh) await Unchanged(writer.Set<TRow>(), row).ExecuteUpdateAsync(set => set.SetProperty(column, box), ct);
            }, ct);
            (resealed, unreadable) = (resealed + fresh.Count, unreadable + batch.Length - fresh.Count);
        }

        return (resealed, unreadable);
    }

    private static string? Reseal(KeyRing keys, string box, string purpose)
    {
        try
        {
            return keys.Seal(keys.Open(box, purpose), purpose);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    /// <summary>The row, unless the running server has given the column another value since it was read.</summary>
    private IQueryable<TRow> Unchanged(DbSet<TRow> table, TRow row)
    {
        var stored = column.Parameters[0];
        var same = table.EntityType.FindPrimaryKey()!.Properties.Select(key => key.Name).Append(((MemberExpression)column.Body).Member.Name)
            .Select(name => Expression.Equal(Expression.Property(stored, name), Expression.Property(Expression.Constant(row), name)));
        return table.Where(Expression.Lambda<Func<TRow, bool>>(same.Aggregate(Expression.AndAlso), stored));
    }
}
