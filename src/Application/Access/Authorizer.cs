using System.Reflection;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Users;

namespace Auth.Application.Access;

/// <summary>Decides whether the caller may send a kind of command. Surfaces may ask early, before they read a body.</summary>
public sealed partial class Authorizer
{
    private readonly ICaller _caller;
    private readonly CurrentSession _current;
    private readonly Func<IKeyCheck?> _keys;
    private readonly Func<CancellationToken, Task<bool>> _isFresh;
    private KeyHolder? _key;

    /// <summary>The last two are called only when they matter, so that a session check needs no database context.</summary>
    internal Authorizer(ICaller caller, CurrentSession current, Func<IKeyCheck?> keys, Func<CancellationToken, Task<bool>> isFresh) =>
        (_caller, _current, _keys, _isFresh) = (caller, current, keys, isFresh);

    /// <summary>Who to name in the audit log.</summary>
    public string? Actor => _caller.IsOperator ? "cli" : _key is not null ? $"key:{_key.Id}" : _current.Found?.User.Id;

    /// <summary>The person behind the request: the signed-in user, or whoever made the key.</summary>
    internal string? ResponsibleUserId => _key is not null ? _key.MadeBy : _current.Found?.User.Id;

    /// <summary>An application's key passes on what its users do.</summary>
    internal bool SpeaksForUser => _key?.Scope == KeyHolder.ApplicationScope;

    internal DateTimeOffset? KeyExpiresAt => _key?.ExpiresAt;

    public async ValueTask<Error?> CheckAsync<TRequest>(CancellationToken ct)
    {
        if (Rule<TRequest>.IsAnonymous) return null;

        if (Rule<TRequest>.Scope is { } scope) return await CheckKeyAsync([scope], ct);

        var role = Rule<TRequest>.Role;
        if (role == Roles.Admin && _caller.IsOperator) return null;
        if (role == Roles.Admin && _caller.ApiKey is not null) return await CheckKeyAsync(Rule<TRequest>.AdminScopes, ct);

        var session = await (Rule<TRequest>.EndsSession ? _current.FindToEndAsync(ct) : _current.FindAsync(ct));
        if (session is null) return SessionErrors.NotSignedIn;
        if (role is not null && !session.User.Roles.Contains(role)) return AccessErrors.Forbidden;
        return Rule<TRequest>.NeedsRecentSignIn && !await _isFresh(ct) ? AccessErrors.SignInAgain : null;
    }

    /// <summary>A key outlives its maker's role, and so must not be able to give it back.</summary>
    internal Error? CheckTarget(object request) =>
        _key?.MadeBy is { } maker && request is IChangesUser change && change.Id == maker ? AccessErrors.OwnMaker : null;

    private async Task<Error?> CheckKeyAsync(string?[] scopes, CancellationToken ct)
    {
        if (_caller.ApiKey is { } key && _keys() is { } keys) _key ??= await keys.FindAsync(key, ct);
        return _key is null ? SessionErrors.NotSignedIn : scopes.Contains(_key.Scope) ? null : AccessErrors.WrongScope;
    }

    private static class Rule<TRequest>
    {
        public static readonly string? Role = typeof(TRequest).GetCustomAttribute<RequiresRoleAttribute>()?.Role;
        public static readonly string? Scope = typeof(TRequest).GetCustomAttribute<RequiresScopeAttribute>()?.Scope;
        public static readonly string?[] AdminScopes = typeof(TRequest).IsAssignableTo(typeof(IQuery)) ? [null, KeyHolder.ReadScope] : [null];
        public static readonly bool NeedsRecentSignIn = typeof(TRequest).IsDefined(typeof(RequiresRecentSignInAttribute));
        public static readonly bool EndsSession = typeof(TRequest).IsDefined(typeof(EndsSessionAttribute));
        public static readonly bool IsAnonymous = (Role ?? Scope) is null && !NeedsRecentSignIn && typeof(TRequest).IsDefined(typeof(AnonymousAttribute));
    }
}
