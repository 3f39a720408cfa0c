using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.ApiKeys;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.ApiKeys;

internal sealed class StoredKeys(IAuthDbContext db, TimeProvider clock) : IKeyCheck
{
    private static readonly TimeSpan NoteUseEvery = TimeSpan.FromMinutes(1);

    // One request may ask twice: for whose request it passes on, and for what it may do.
    private (string Key, KeyHolder? Holder) _last;

    public async Task<KeyHolder?> FindAsync(string key, CancellationToken ct)
    {
        if (_last.Key == key) return _last.Holder;

        var (hash, now) = (ApiKey.HashOf(key), clock.GetUtcNow());
        var found = await db.ApiKeys.AsNoTracking().SingleOrDefaultAsync(
            k => k.Hash == hash && (k.ExpiresAt == null || k.ExpiresAt > now) && !db.Users.Any(u => u.Id == k.CreatedBy && u.BannedAt != null), ct);
        if (found is not null && !(now - found.LastUsedAt < NoteUseEvery))
        {
            await db.InTransactionAsync(() => db.ApiKeys.Where(k => k.Id == found.Id).ExecuteUpdateAsync(set => set.SetProperty(k => k.LastUsedAt, now), ct), ct);
        }

        _last = (key, found is null ? null : new KeyHolder(found.Id, found.CreatedBy, found.Scope, found.ExpiresAt));
        return _last.Holder;
    }
}
