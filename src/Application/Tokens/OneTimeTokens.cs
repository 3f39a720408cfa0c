using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Tokens;

/// <summary>Issuing and spending both take effect at the next save, together with the change that they belong to.</summary>
public sealed class OneTimeTokens(IAuthDbContext db, TimeProvider clock)
{
    public string Issue(
        TokenPurpose purpose, TimeSpan lifetime, string? userId = null, string? identifier = null, string? data = null, string? token = null) =>
        Issue(token ?? RandomToken.Create(), purpose, lifetime, userId, identifier, data, sessionId: null);

    /// <summary>A token that ends with the session that asks for it, since that session may be a thief's.</summary>
    internal string IssueFor(StoredSession session, TokenPurpose purpose, TimeSpan lifetime, string? identifier = null, string? data = null) =>
        Issue(RandomToken.Create(), purpose, lifetime, session.User.Id, identifier, data, session.Id);

    public async Task<Result<VerificationToken>> FindAsync(string token, TokenPurpose purpose, CancellationToken ct)
    {
        var (hash, now) = (RandomToken.Hash(token), clock.GetUtcNow());
        var found = await db.Tokens
            .Where(t => t.SessionId == null || db.Sessions.Any(s => s.Id == t.SessionId && s.ExpiresAt > now))
            .SingleOrDefaultAsync(t => t.Hash == hash && t.Purpose == purpose, ct);
        return found is null ? TokenErrors.Invalid : found.ExpiresAt <= now ? TokenErrors.Expired : found;
    }

    /// <summary>The save deletes the row in one statement, and is rolled back whole if another request deleted it first.</summary>
    public async Task<Result<VerificationToken>> SpendAsync(string token, TokenPurpose purpose, CancellationToken ct)
    {
        var found = await FindAsync(token, purpose, ct);
        if (found.Error is null) db.Tokens.Remove(found.Value);
        return found;
    }

    /// <summary>Spends a value that was never stored, by noting it for longer than its message or ceremony is valid. False if it was noted before.</summary>
    public async Task<bool> SpendNonceAsync(string nonce, CancellationToken ct)
    {
        var note = $"spent:{nonce}";
        if ((await FindAsync(note, TokenPurpose.SpentNonce, ct)).Error != TokenErrors.Invalid) return false;

        Issue(TokenPurpose.SpentNonce, TimeSpan.FromDays(1), token: note);
        return true;
    }

    /// <summary>Spends a mailed link, which speaks only for the address that it went to.</summary>
    public async Task<Result<User>> SpendForOwnerAsync(string token, TokenPurpose purpose, CancellationToken ct)
    {
        var spent = await SpendAsync(token, purpose, ct);
        if (spent.Error is { } error) return error;

        var user = await db.Users.FindAsync([spent.Value.UserId], ct);
        return user is not null && user.HasEmail(spent.Value.Identifier) ? user : TokenErrors.Invalid;
    }

    private string Issue(string token, TokenPurpose purpose, TimeSpan lifetime, string? userId, string? identifier, string? data, string? sessionId)
    {
        db.Tokens.Add(new VerificationToken
        {
            Hash = RandomToken.Hash(token),
            Purpose = purpose,
            UserId = userId,
            SessionId = sessionId,
            Identifier = identifier,
            Data = data,
            ExpiresAt = clock.GetUtcNow() + lifetime,
        });
        return token;
    }
}
