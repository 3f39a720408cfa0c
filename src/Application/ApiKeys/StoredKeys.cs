using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.ApiKeys;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.ApiKeys;

internal sealed class StoredKeys(IAuthDbContext db) : IKeyCheck
{
    // One request may ask twice: for whose request it passes on, and for what it may do.
    private (string Key, KeyHolder? Holder) _last;

    public async Task<KeyHolder?> FindAsync(string key, CancellationToken ct)
    {
        if (_last.Key == key) return _last.Holder;

        var hash = ApiKey.HashOf(key);
        _last = (key, await db.ApiKeys
            .Where(k => k.Hash == hash && !db.Users.Any(u => u.Id == k.CreatedBy && u.BannedAt != null))
            .Select(k => new KeyHolder(k.Id, k.CreatedBy, k.Scope))
            .SingleOrDefaultAsync(ct));
        return _last.Holder;
    }
}
