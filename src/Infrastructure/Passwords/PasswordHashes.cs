using Auth.Application.Passwords;
using Auth.Application.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Passwords;

/// <summary>Questions about the stored hashes as a whole.</summary>
public static class PasswordHashes
{
    public static Task<int> CountWithMissingPepperAsync(IAuthDbContext db, PasswordSettings settings, CancellationToken ct)
    {
        var known = settings.Peppers.Keys.Append(PasswordSettings.NoPepper).Select(id => ReducedHash.PrefixFor(id.ToLowerInvariant()));

        // This becomes SQL, and the overloads that name a culture cannot be translated.
#pragma warning disable CA1304, CA1310, CA1311
        var hashes = db.Users.Select(u => u.PasswordHash!.ToLower()).Where(hash => hash.StartsWith(ReducedHash.Prefix));
        foreach (var prefix in known) hashes = hashes.Where(hash => !hash.StartsWith(prefix));
#pragma warning restore CA1304, CA1310, CA1311
        return hashes.CountAsync(ct);
    }
}
