using System.Reflection;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.ApiKeys;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Access;

/// <summary>Decides whether the caller may send a kind of command. Surfaces may ask early, before they read a body.</summary>
public sealed class Authorizer(ICaller caller, CurrentSession current, Lazy<IAuthDbContext> db)
{
    private ApiKey? _key;

    /// <summary>Who to name in the audit log.</summary>
    public string? Actor => caller.IsOperator ? "cli" : _key is not null ? $"key:{_key.Id}" : current.Found?.User.Id;

    /// <summary>The person behind the request: the signed-in user, or whoever made the key.</summary>
    internal string? ResponsibleUserId => _key is not null ? _key.CreatedBy : current.Found?.User.Id;

    public async ValueTask<Error?> CheckAsync<TRequest>(CancellationToken ct)
    {
        if (Rule<TRequest>.IsAnonymous) return null;

        var role = Rule<TRequest>.Role;
        if (role == Roles.Admin && (caller.IsOperator || await HasApiKeyAsync(ct))) return null;
        if (await current.FindAsync(ct) is not { } session) return SessionErrors.NotSignedIn;
        if (role is not null && !session.User.Roles.Contains(role)) return AccessErrors.Forbidden;
        return Rule<TRequest>.NeedsRecentSignIn && !current.IsRecent ? AccessErrors.SignInAgain : null;
    }

    /// <summary>A key outlives its maker's role, and so must not be able to give it back.</summary>
    internal Error? CheckTarget(object request) =>
        _key?.CreatedBy is { } maker && request is IChangesUser change && change.Id == maker ? AccessErrors.OwnMaker : null;

    private async Task<bool> HasApiKeyAsync(CancellationToken ct)
    {
        if (caller.ApiKey is not { } key) return false;

        var (hash, users) = (RandomToken.Hash(key), db.Value.Users);
        _key ??= await db.Value.ApiKeys.AsNoTracking()
            .SingleOrDefaultAsync(k => k.Hash == hash && !users.Any(u => u.Id == k.CreatedBy && u.BannedAt != null), ct);
        return _key is not null;
    }

    private static class Rule<TRequest>
    {
        public static readonly string? Role = typeof(TRequest).GetCustomAttribute<RequiresRoleAttribute>()?.Role;
        public static readonly bool NeedsRecentSignIn = typeof(TRequest).IsDefined(typeof(RequiresRecentSignInAttribute));
        public static readonly bool IsAnonymous = Role is null && !NeedsRecentSignIn && typeof(TRequest).IsDefined(typeof(AnonymousAttribute));
    }
}
