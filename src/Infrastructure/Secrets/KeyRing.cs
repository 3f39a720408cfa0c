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
    private static readonly TimeSpan ReloadInterval = TimeSpan.FromSeconds(1);

    private readonly Lock _reloading = new();
    private Dictionary<string, byte[]> _keys = [];
    private string _currentId = "";
    private long? _reloadedAt;

    public bool HasLockedKeys { get; private set; }

    public string Seal(string text, string purpose) => $"{_currentId}.{Cipher.Seal(_keys[_currentId], Encoding.UTF8.GetBytes(text), purpose)}";

    public string Open(string box, string purpose) =>
        box.Split('.') is [var keyId, var text] && Find(keyId) is { } key && Cipher.Open(key, text, purpose) is { } plain
            ? Encoding.UTF8.GetString(plain)
            : throw new CryptographicException("The data was altered, or was encrypted under an AUTH_SECRET that is no longer set.");

    /// <summary>A 128-bit tag that only this installation can make.</summary>
    public string Sign(string text, string purpose) =>
        Base64Url.EncodeToString(HMACSHA256.HashData(_keys[_currentId], Encoding.UTF8.GetBytes($"{purpose}\0{text}")).AsSpan(0, 16));

    /// <summary>Opens the stored keys, and wraps them under the newest secret. Call it under the lock for setup.</summary>
    internal async Task OpenAsync(IAuthDbContext db, CancellationToken ct)
    {
        var rows = await db.Set<WrappedKey>().OrderBy(k => k.Id).ToListAsync(ct);
        var keys = new Dictionary<string, byte[]>();
        var currentId = "";
        foreach (var row in rows)
        {
            if (Unwrap(row) is { } key && keys.TryAdd(row.KeyId, key)) currentId = row.KeyId;
        }

        // The locked rows stay, so that setting the lost secret again brings their data back.
        HasLockedKeys = rows.Exists(row => !keys.ContainsKey(row.KeyId));
        if (keys.Count == 0) keys[currentId = RandomNumberGenerator.GetHexString(8, lowercase: true)] = RandomNumberGenerator.GetBytes(32);

        foreach (var (keyId, key) in keys) Rewrap(db.Set<WrappedKey>(), rows.FindAll(row => row.KeyId == keyId), keyId, key);
        await db.SaveChangesAsync(ct);
        (_keys, _currentId) = (keys, currentId);
        if (HasLockedKeys) LogLockedKeys();
    }

    /// <summary>For a dry run, unless the keys are open already. Where none is stored yet, one is made and never kept.</summary>
    internal void OpenWithoutWriting(IEnumerable<WrappedKey> rows)
    {
        if (_keys.Count > 0) return;

        var current = rows.LastOrDefault(row => Unwrap(row) is not null);
        _currentId = current?.KeyId ?? "unkept";
        _keys = new() { [_currentId] = current is null ? RandomNumberGenerator.GetBytes(32) : Unwrap(current)! };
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
                var keys = new Dictionary<string, byte[]>(_keys);
                foreach (var row in scope.ServiceProvider.GetRequiredService<IAuthDbContext>().Set<WrappedKey>().AsNoTracking())
                {
                    if (Unwrap(row) is { } key) keys.TryAdd(row.KeyId, key);
                }

                (_keys, _reloadedAt) = (keys, Stopwatch.GetTimestamp());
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
