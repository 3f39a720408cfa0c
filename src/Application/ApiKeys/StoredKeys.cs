using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Domain.Tokens;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.ApiKeys;

internal sealed class StoredKeys(IAuthDbContext db) : IKeyCheck
{
    public Task<KeyHolder?> FindAsync(string key, CancellationToken ct)
    {
        var hash = RandomToken.Hash(key);
        return db.ApiKeys
            .Where(k => k.Hash == hash && !db.Users.Any(u => u.Id == k.CreatedBy && u.BannedAt != null))
            .Select(k => new KeyHolder(k.Id, k.CreatedBy))
            .SingleOrDefaultAsync(ct);
    }
}
