using System.Linq.Expressions;
using Auth.Application.Access;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Tokens;
using Auth.Domain.Sessions;
using Auth.Domain.Text;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Sessions;

/// <summary>Adds and removes session rows. Call it inside a transaction.</summary>
public sealed class SessionTable(IAuthDbContext db, ICaller caller, SessionSettings settings, TimeProvider clock)
{
    private const int MaxUserAgentLength = 400;

    internal Session Add(SessionHandle handle, string userId, Proof proof, string? claims)
    {
        var (now, lifetime) = (clock.GetUtcNow(), settings.Lifetime(proof.Remember));
        return db.Sessions.Add(new Session
        {
            Key = handle.Key,
            UserId = userId,
            Method = proof.Method,
            Remember = proof.Remember,
            HasSecondFactor = proof.HasSecondFactor,
            Claims = claims,
            CreatedAt = now,
            RenewedAt = now,
            ExpiresAt = lifetime.ExpiryAt(now, now + lifetime.Absolute),
            EndsAt = now + lifetime.Absolute,
            Address = caller.Address?.ToString(),
            UserAgent = UnicodeText.Tidy(caller.Header("User-Agent"), MaxUserAgentLength),
        }).Entity;
    }

    public async Task<int> EndAsync(string userId, Expression<Func<Session, bool>> which, CancellationToken ct)
    {
        await CutOffImportAsync(userId, ct);
        return await db.Sessions.Where(s => s.UserId == userId).Where(which).ExecuteDeleteAsync(ct);
    }

    public async Task<int> EndEveryAsync(CancellationToken ct)
    {
        await CutOffAsync(db.Users, ct);
        await db.Tokens.HalfFinished().ExecuteDeleteAsync(ct);
        return await db.Sessions.ExecuteDeleteAsync(ct);
    }

    /// <summary>Ends every session that came with the request, and returns the ids of their users.</summary>
    public async Task<IReadOnlySet<string>> EndPresentedAsync(CancellationToken ct)
    {
        HashSet<string> userIds = [];
        foreach (var presented in caller.Sessions)
        {
            var key = presented.Handle.Key;
            var userId = presented.ImportedUserId ?? await db.Sessions.Where(s => s.Key == key).Select(s => s.UserId).SingleOrDefaultAsync(ct);
            if (userId is not null && await EndAsync(userId, s => s.Key == key, ct) > 0) userIds.Add(userId);
        }

        return userIds;
    }

    /// <summary>For the session in which a second factor is enrolled: it has shown that factor.</summary>
    internal Task NoteSecondFactorAsync(string sessionId, CancellationToken ct) =>
        db.Sessions.Where(s => s.Id == sessionId).ExecuteUpdateAsync(set => set.SetProperty(s => s.HasSecondFactor, true), ct);

    /// <summary>Auth.js issued a new cookie at every read, so any session that ends may have copies that we have not seen.</summary>
    public Task CutOffImportAsync(string userId, CancellationToken ct) => CutOffAsync(db.Users.Where(u => u.Id == userId), ct);

    private Task<int> CutOffAsync(IQueryable<User> users, CancellationToken ct)
    {
        var now = clock.GetUtcNow();
        return users.Where(u => u.ImportedAt != null && u.ImportCutOffAt == null)
            .ExecuteUpdateAsync(set => set.SetProperty(u => u.ImportCutOffAt, now), ct);
    }
}
