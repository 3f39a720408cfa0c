using System.Buffers.Text;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using Auth.Application.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.Secrets;

/// <summary>
/// Stored data is encrypted under a random key, and only that key under <c>AUTH_SECRET</c>.
/// So one start with the old and the new secret is a whole rotation.
/// </summary>
public sealed partial class KeyRing(ServerSecrets secrets, IServiceScopeFactory scopes, ILogger<KeyRing> logger) : ISecretBox
{
    /// <summary>Begins the id of a key that a rotation made, and no other.</summary>
    private const string RotatedPrefix = "r";

    private static readonly TimeSpan ReloadInterval = TimeSpan.FromSeconds(1);

    private readonly Lock _reloading = new();
    private Dictionary<string, byte[]> _keys = [];
    private volatile string _currentId = "";
    private byte[] _signingKey = [];
    private long? _reloadedAt;

    public bool HasLockedKeys { get; private set; }

    /// <summary>Begins everything that is sealed from now on.</summary>
    internal string CurrentPrefix => $"{_currentId}.";

    public string Seal(string text, string purpose)
    {
        var keyId = _currentId;
        return $"{keyId}.{Cipher.Seal(_keys[keyId], Encoding.UTF8.GetBytes(text), purpose)}";
    }

    public string Open(string box, string purpose) =>
        box.Split('.') is [var keyId, var text] && Find(keyId) is { } key && Cipher.Open(key, text, purpose) is { } plain
            ? Encoding.UTF8.GetString(plain)
            : throw new CryptographicException("The data was altered, or was encrypted under an AUTH_SECRET that is no longer set.");

    /// <summary>A 128-bit tag that only this installation can make.</summary>
    public string Sign(string text, string purpose) =>
        Base64Url.EncodeToString(HMACSHA256.HashData(_signingKey, Encoding.UTF8.GetBytes($"{purpose}\0{text}")).AsSpan(0, 16));

    /// <summary>Opens the stored keys, and wraps them under the newest secret. Call it under the lock for setup.</summary>
    internal async Task OpenAsync(IAuthDbContext db, CancellationToken ct)
    {
        var rows = await db.Set<WrappedKey>().OrderBy(k => k.Id).ToListAsync(ct);
        var keys = Opened(rows);
        var currentId = keys.Keys.LastOrDefault("");

        // The locked rows stay, so that setting the lost secret again brings their data back.
        HasLockedKeys = rows.Exists(row => !keys.ContainsKey(row.KeyId));
        if (keys.Count == 0) keys[currentId = RandomNumberGenerator.GetHexString(8, lowercase: true)] = RandomNumberGenerator.GetBytes(32);

        foreach (var (keyId, key) in keys) Rewrap(db.Set<WrappedKey>(), rows.FindAll(row => row.KeyId == keyId), keyId, key);
        await db.SaveChangesAsync(ct);
        (_keys, _currentId, _signingKey) = (keys.ToDictionary(), currentId, SigningKeyAmong(keys));
        if (HasLockedKeys) LogLockedKeys();
    }

    /// <summary>Stores a new key at the next save, under each secret that an instance may be running with.</summary>
    internal async Task AddKeyAsync(IAuthDbContext db, CancellationToken ct)
    {
        var (keyId, key) = (RotatedPrefix + RandomNumberGenerator.GetHexString(8, lowercase: true), RandomNumberGenerator.GetBytes(32));
        var copies = (await db.Set<WrappedKey>().AsNoTracking().ToListAsync(ct)).FindAll(row => row.KeyId == _currentId);
        db.Set<WrappedKey>().AddRange(secrets.All.Reverse().Where(secret => copies.Exists(copy => copy.Unwrap(secret) is not null)).Select(secret => WrappedKey.Wrap(keyId, key, secret)));
    }

    /// <summary>Takes up a key that a rotation has added since we started.</summary>
    internal async Task RefreshAsync(IAuthDbContext db, CancellationToken ct)
    {
        var rows = await db.Set<WrappedKey>().AsNoTracking().OrderBy(k => k.Id).ToListAsync(ct);
        lock (_reloading)
        {
            var opened = Opened(rows);
            _keys = _keys.UnionBy(opened, key => key.Key).ToDictionary();
            if (opened.Count > 0) _currentId = opened.Keys.Last();
        }
    }

    /// <summary>For a dry run, unless the keys are open already. Where none is stored yet, one is made and never kept.</summary>
    internal void OpenWithoutWriting(IEnumerable<WrappedKey> rows)
    {
        if (_keys.Count > 0) return;

        var keys = Opened(rows);
        if (keys.Count == 0) keys["unkept"] = RandomNumberGenerator.GetBytes(32);
        (_keys, _currentId, _signingKey) = (keys.ToDictionary(), keys.Keys.Last(), SigningKeyAmong(keys));
    }

    /// <summary>Tags are kept in browsers and in the import's records, so their key outlasts a rotation.</summary>
    private static byte[] SigningKeyAmong(OrderedDictionary<string, byte[]> keys) =>
        keys.LastOrDefault(key => !key.Key.StartsWith(RotatedPrefix, StringComparison.Ordinal), keys.First()).Value;

    private OrderedDictionary<string, byte[]> Opened(IEnumerable<WrappedKey> rows)
    {
        OrderedDictionary<string, byte[]> keys = [];
        foreach (var row in rows)
        {
            if (Unwrap(row) is { } key) keys.TryAdd(row.KeyId, key);
        }

        return keys;
    }

    /// <summary>An import may have added keys since we started. Made-up ids cost at most one query a second.</summary>
    private byte[]? Find(string keyId)
    {
        if (_keys.TryGetValue(keyId, out var known)) return known;
        lock (_reloading)
        {
            if (!_keys.ContainsKey(keyId) && (_reloadedAt is not { } last || Stopwatch.GetElapsedTime(last) >= ReloadInterval))
            {
                using var scope = scopes.CreateScope();
                var stored = Opened(scope.ServiceProvider.GetRequiredService<IAuthDbContext>().Set<WrappedKey>().AsNoTracking());
                (_keys, _reloadedAt) = (_keys.UnionBy(stored, key => key.Key).ToDictionary(), Stopwatch.GetTimestamp());
            }

            return _keys.GetValueOrDefault(keyId);
        }
    }

    private void Rewrap(DbSet<WrappedKey> table, List<WrappedKey> copies, string keyId, byte[] key)
    {
        if (!copies.Exists(copy => copy.Unwrap(secrets.All[0]) is not null)) table.Add(WrappedKey.Wrap(keyId, key, secrets.All[0]));

        // Older copies that we cannot open are under retired secrets. Newer ones belong to instances that are ahead of us in a rollout.
        table.RemoveRange(copies.TakeWhile(copy => Unwrap(copy) is null));
    }

    private byte[]? Unwrap(WrappedKey row) => secrets.ForOpening.Select(row.Unwrap).FirstOrDefault(key => key is not null);

    [LoggerMessage(LogLevel.Warning, "Some stored data is encrypted under an AUTH_SECRET that is not set, so authenticator codes and queued mail "
        + "from before cannot be used. Start once with the old secret as AUTH_SECRET and the new one as AUTH_SECRET_1.")]
    private partial void LogLockedKeys();
}
