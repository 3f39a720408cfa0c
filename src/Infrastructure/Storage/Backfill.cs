using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// Brings rows that version 1.0 wrote in line with today's rules, from what its audit log still knows.
/// They come by a migration or in an export, and running this again changes nothing.
/// </summary>
internal static class Backfill
{
    /// <summary>The migration that adds the columns which this fills.</summary>
    public const string Migration = "_AddProofsAndKeyMakers";

    public static Task RunAsync(IAuthDbContext db, CancellationToken ct) => db.InTransactionAsync(async () =>
    {
        var (deleted, verified) = (AuditLog.TypeOf(typeof(UserDeleted)), AuditLog.TypeOf(typeof(EmailVerified)));
        var deletedIds = db.Audit.Where(e => e.Type == deleted && !db.Users.Any(u => u.Id == e.UserId)).Select(e => e.UserId);
        await db.Audit.Where(e => deletedIds.Contains(e.UserId)).EraseAsync(ct);

        await db.Users.Where(u => u.EmailVerifiedAt == null && db.Audit.Any(e => e.UserId == u.Id && e.Type == verified))
            .ExecuteUpdateAsync(set => set.SetProperty(u => u.HadVerifiedEmail, true), ct);

        await FindKeyMakersAsync(db, ct);
    }, ct);

    private static async Task FindKeyMakersAsync(IAuthDbContext db, CancellationToken ct)
    {
        // Oldest first, so that a key's maker is known before the keys that it made.
        Dictionary<string, string?> makers = new() { ["cli"] = null };
        var creations = db.Audit.AsNoTracking().Where(e => e.Type == "api_key_created" && e.Actor != null && e.Detail != null);
        foreach (var entry in await creations.OrderBy(e => e.At).ThenBy(e => e.Id).ToListAsync(ct))
        {
            var keyId = entry.Detail!.Split('(')[^1].TrimEnd(')');
            var isByUser = !entry.Actor!.StartsWith("key:", StringComparison.Ordinal);
            var maker = makers[$"key:{keyId}"] = makers.GetValueOrDefault(entry.Actor, isByUser ? entry.Actor : null);
            await db.ApiKeys.Where(k => k.Id == keyId && k.CreatedBy == null).ExecuteUpdateAsync(set => set.SetProperty(k => k.CreatedBy, maker), ct);
        }
    }
}
