using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Users;

/// <summary>Finds users by a login, in any of its spellings.</summary>
public static class UserQueries
{
    public static async Task<User?> FindByLoginAsync(this IAuthDbContext db, string login, CancellationToken ct)
    {
        var keys = Login.KeysOf(login);
        return (await db.UsersWithAny(keys).ToListAsync(ct)).MinBy(user => user.RankAmong(keys));
    }

    /// <summary>An imported username may look like an address, and must not receive that address's links.</summary>
    public static async Task<User?> FindByEmailAsync(this IAuthDbContext db, string email, CancellationToken ct) =>
        await db.FindByLoginAsync(email, ct) is { } user && user.HasEmail(email) ? user : null;

    public static Task<bool> IsTakenAsync(this IAuthDbContext db, string? login, User? except, CancellationToken ct)
    {
        if (login is null) return Task.FromResult(false);
        var (keys, exceptId) = (Login.KeysOf(login), except?.Id);
        return db.Logins.AnyAsync(l => keys.Contains(l.Key) && l.UserId != exceptId, ct);
    }

    /// <summary>Who else holds each of a new user's logins.</summary>
    internal static async Task<LoginHolders> FindHoldersAsync(this IAuthDbContext db, EmailAddress? email, Username? username, User? except, CancellationToken ct)
    {
        var (emailKeys, usernameKeys) = (email is null ? [] : Login.KeysOf(email.Value), username is null ? [] : Login.KeysOf(username.Value));
        var exceptId = except?.Id;
        var holders = await db.UsersWithAny([.. emailKeys, .. usernameKeys]).Where(u => u.Id != exceptId).AsNoTracking().ToListAsync(ct);

        User? HolderOf(string[] keys) => holders.Find(user => user.RankAmong(keys) < keys.Length);
        return new LoginHolders(HolderOf(emailKeys), HolderOf(usernameKeys));
    }

    /// <summary>One query asks for every spelling, so an unknown login takes no more round trips than a known one.</summary>
    internal static IQueryable<User> UsersWithAny(this IAuthDbContext db, string[] keys)
    {
        var logins = keys is [var only] ? db.Logins.Where(l => l.Key == only) : db.Logins.Where(l => keys.Contains(l.Key));
        return db.Users.Where(u => logins.Any(l => l.UserId == u.Id));
    }

    /// <summary>Two spellings of one email address may have been stored as two users, and the one that was typed ranks first.</summary>
    internal static int RankAmong(this User user, string[] keys) => keys.TakeWhile(key => user.Logins.All(login => login.Key != key)).Count();
}

internal sealed record LoginHolders(User? OfEmail, User? OfUsername)
{
    public Error? Refusal => OfEmail is not null ? UserErrors.EmailTaken : OfUsername is not null ? UserErrors.UsernameTaken : null;
}
