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
public sealed partial class SessionTable(IAuthDbContext db, ICaller caller, SessionSettings settings, TimeProvider clock)
{
    private const int MaxUserAgentLength = 400;

    internal Session Add(SessionHandle handle, string userId, Proof proof, string? claims)
    {
        var (now, lifetime) = (clock.GetUtcNow(), settings.Lifetime(proof.Remember));
        return db.Sessions.Add(new Session
        {
            Key = proof.Delegation?.Handle.DelegatedKey ?? handle.Key,
            UserId = userId,
            Method = proof.Method,
            Remember = proof.Remember,
            HasSecondFactor = proof.HasSecondFactor,
            Claims = claims,
            CreatedAt = now,
            RenewedAt = now,
            ExpiresAt = now + proof.Delegation?.Span ?? lifetime.ExpiryAt(now, now + lifetime.Absolute),
            EndsAt = proof.Delegation is null ? now + lifetime.Absolute : null,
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

    /// <summary>Ends every session that came with the request.</summary>
    internal async Task DropPresentedAsync(CancellationToken ct)
    {
        if (!caller.Sessions.Any()) return;

        await CutOffPresentedAsync(ct);
        await db.WriteLaterAsync(() => Presented().ExecuteDeleteAsync(ct));
    }

    /// <summary>Call it before the rows go. A cookie of the old system names its user even while it has no row.</summary>
    internal async Task CutOffPresentedAsync(CancellationToken ct)
    {
        var owners = Presented().Select(s => s.UserId);
        await CutOffAsync(db.Users.Where(u => owners.Contains(u.Id)), ct);
        foreach (var userId in caller.Sessions.Select(presented => presented.ImportedUserId).OfType<string>().Distinct()) await CutOffImportAsync(userId, ct);
    }

    /// <summary>For the session in which a second factor is enrolled: it has shown that factor.</summary>
    internal Task NoteSecondFactorAsync(string sessionId, CancellationToken ct) =>
        db.Sessions.Where(s => s.Id == sessionId).ExecuteUpdateAsync(set => set.SetProperty(s => s.HasSecondFactor, true), ct);

    /// <summary>Auth.js issued a new cookie at every read, so any session that ends may have copies that we have not seen.</summary>
    public Task CutOffImportAsync(string userId, CancellationToken ct) => CutOffAsync(db.Users.Where(u => u.Id == userId), ct);

    private IQueryable<Session> Presented()
    {
        var keys = PresentedRows.KeysOf(caller);
        return db.Sessions.Where(s => keys.Contains(s.Key));
    }

    private Task CutOffAsync(IQueryable<User> users, CancellationToken ct)
    {
        var now = clock.GetUtcNow();
        var withCopies = users.Where(u => u.ImportedAt != null || u.ImportCutOffAt != null || u.ManagedBy == User.ApplicationManager);
        return db.WriteLaterAsync(() => withCopies.ExecuteUpdateAsync(set => set.SetProperty(u => u.ImportCutOffAt, now), ct));
    }
}
