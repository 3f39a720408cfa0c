using System.Text.Json;

namespace Auth.Infrastructure.OAuth;

/// <summary>A provider's published keys. A token that none of them signed has them fetched again, since it may have added one.</summary>
internal sealed class SigningKeys(Func<Task<JsonElement[]>> fetch, TimeProvider clock)
{
    // Only fetches that do not find the key are limited, so that a real rotation never waits for an earlier one.
    private const int FreeMisses = 3;
    private static readonly TimeSpan PauseAfterMisses = TimeSpan.FromSeconds(10);

    private readonly Published<JsonElement[]> _keys = new(fetch, clock);
    private readonly Lock _lock = new();
    private (int Count, long At) _misses;

    public async Task<bool> HaveSignedAsync(string jwt, string algorithm, string? keyId, CancellationToken ct)
    {
        bool IsSignedByOneOf(JsonElement[] keys) =>
            keys.OrderByDescending(key => key.Text("kid") == keyId).Any(key => Signatures.IsByKey(jwt, algorithm, key));

        if (IsSignedByOneOf(await _keys.GetAsync(ct))) return true;

        lock (_lock)
        {
            if (_misses.Count >= FreeMisses && clock.GetElapsedTime(_misses.At) < PauseAfterMisses) return false;
        }

        var isSigned = false;
        try
        {
            return isSigned = IsSignedByOneOf(await _keys.FetchAgainAsync(ct));
        }
        finally
        {
            lock (_lock) _misses = isSigned ? default : (_misses.Count + 1, clock.GetTimestamp());
        }
    }
}
