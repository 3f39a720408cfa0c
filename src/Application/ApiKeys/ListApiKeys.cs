using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.ApiKeys;

/// <summary>Lists the API keys, oldest first.</summary>
[RequiresRole(Roles.Admin)]
public sealed record ListApiKeys : IQuery<IReadOnlyList<ApiKeyView>>;

/// <summary>An API key, without its secret.</summary>
public sealed record ApiKeyView(string Id, string Name, DateTimeOffset CreatedAt)
{
    /// <summary>The id of the administrator who made the key. Null for the command line.</summary>
    public string? CreatedBy { get; init; }

    /// <summary>Null for an administrator's key.</summary>
    public string? Scope { get; init; }

    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>Right to within a minute.</summary>
    public DateTimeOffset? LastUsedAt { get; init; }

    /// <summary>The key does not work, because its maker is banned.</summary>
    public bool Suspended { get; init; }

    /// <summary>The key works, although its maker is deleted or no longer an administrator.</summary>
    public bool Orphaned { get; init; }

    internal string? Caution() =>
        Suspended ? "Stopped while its maker is banned." : Orphaned ? "Still works, although its maker is no longer an administrator." : null;
}

internal sealed class ListApiKeysHandler(IAuthDbContext db) : IRequestHandler<ListApiKeys, Result<IReadOnlyList<ApiKeyView>>>
{
    public async Task<Result<IReadOnlyList<ApiKeyView>>> Handle(ListApiKeys query, CancellationToken ct) =>
        await db.ApiKeys.OrderBy(k => k.CreatedAt).Select(k => new ApiKeyView(k.Id, k.Name, k.CreatedAt)
        {
            CreatedBy = k.CreatedBy,
            Scope = k.Scope,
            ExpiresAt = k.ExpiresAt,
            LastUsedAt = k.LastUsedAt,
            Suspended = db.Users.Any(u => u.Id == k.CreatedBy && u.BannedAt != null),
            Orphaned = k.CreatedBy != null && !db.Users.Any(u => u.Id == k.CreatedBy && (u.BannedAt != null || u.Roles.Contains(Roles.Admin))),
        }).ToListAsync(ct);
}
