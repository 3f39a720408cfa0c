using Auth.Application.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.AccessTokens;

/// <summary>Keeps one key signing, the next one published, and earlier ones published while a token of theirs may live.</summary>
internal sealed class KeySchedule(IAuthDbContext db, ITokenSigner signer, AccessTokenSettings settings, TimeProvider clock)
{
    // The longest lifetime, since the setting may have been lowered, and as much again for the clocks of verifiers.
    private static readonly TimeSpan Afterlife = AccessTokenSettings.LongestLifetime * 2;

    /// <summary>The keys to publish, oldest first. They are read at each use, so that all instances agree.</summary>
    public async Task<List<SigningKey>> PublishedAsync(CancellationToken ct)
    {
        var (keys, now) = (await db.Set<SigningKey>().OrderBy(k => k.Number).ToListAsync(ct), clock.GetUtcNow());
        if (keys.Count == 0) keys = Begin(number: 1);
        if (keys[^1].SignsFrom <= now) keys.Add(Add(keys[^1].Number + 1, now + SigningKey.TimeToSpread, now + settings.RotateEvery));

        while (keys[1].SignsFrom + Afterlife < now)
        {
            db.Set<SigningKey>().Remove(keys[0]);
            keys.RemoveAt(0);
        }

        await db.SaveChangesAsync(ct);
        return keys;
    }

    /// <summary>The oldest also serves an instance whose clock is behind that of the one which made it.</summary>
    public SigningKey SigningAmong(List<SigningKey> keys) => keys.FindLast(key => key.SignsFrom <= clock.GetUtcNow()) ?? keys[0];

    /// <summary>Adds a key that signs at once, and its successor. No verifier can have seen the one without the other.</summary>
    public List<SigningKey> Begin(int number)
    {
        var now = clock.GetUtcNow();
        return [Add(number, now, now), Add(number + 1, now, now + settings.RotateEvery)];
    }

    private SigningKey Add(int number, DateTimeOffset knownAt, DateTimeOffset signsFrom) =>
        db.Set<SigningKey>().Add(signer.NewKey(number, knownAt, signsFrom)).Entity;
}
