using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Requests;

/// <summary>One page of a list. Paging is by key, so a late page costs no more than the first.</summary>
/// <param name="Next">Pass it as <c>after</c> for the following page. Null on the last.</param>
public sealed record Slice<T>(IReadOnlyList<T> Items, string? Next);

/// <summary>Reads a list one page at a time.</summary>
public static class Slice
{
    public const int DefaultSize = 50;
    public const int MaxSize = 500;

    /// <summary>Reads one row more than asked, to learn whether a page follows.</summary>
    public static async Task<Slice<T>> ReadAsync<TRow, T>(IQueryable<TRow> ordered, int size, Func<TRow, T> view, Func<TRow, string> key, CancellationToken ct)
    {
        var rows = await ordered.Take(size + 1).ToListAsync(ct);
        return new Slice<T>([.. rows.Take(size).Select(view)], rows.Count > size ? key(rows[size - 1]) : null);
    }
}
