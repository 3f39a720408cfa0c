using System.Text.Json.Nodes;
using Auth.Application.Access;
using Auth.Application.SignIn;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Users;
using Microsoft.Extensions.Logging;

namespace Auth.Application.Hooks;

/// <summary>Asks every <see cref="ISignInHook"/>, each within the time limit.</summary>
public sealed partial class SignInHooks(IEnumerable<ISignInHook> hooks, HookSettings settings, ICaller caller, ILogger<SignInHooks> logger)
{
    private const int MaxClaimsLength = 4096;

    internal static readonly Error Failed = new("hook_failed", ErrorKind.Unavailable, "This sign-in could not be checked. Try again shortly.")
    {
        RetryAfter = TimeSpan.FromSeconds(5),
    };

    // Ours in the session's user or in the JWT. A hook that set one could pass a user off as another.
    private static readonly HashSet<string> Reserved = new(StringComparer.OrdinalIgnoreCase)
    {
        "id", "email", "emailVerified", "username", "name", "image", "roles", "sub", "picture", "iat", "exp", "nbf", "jti", "sessionHandle",
    };

    /// <summary>Not a parameter, since the constructor is public and the type is not.</summary>
    internal DeclaredFields Fields { get; init; } = new([]);

    /// <summary>The claims that the hooks add, as a JSON object or null, or the first refusal.</summary>
    internal async Task<Result<string?>> RunAsync(User user, string method, CancellationToken ct)
    {
        var facts = new SignInFacts(UserView.Of(user, Fields), method, caller.Address?.ToString());
        JsonObject claims = [];
        foreach (var hook in hooks)
        {
            if (await AskAsync(hook, facts, ct) is not { } verdict) return Failed;
            if (!verdict.Allow) return SignInErrors.Refused(verdict.Code) with { Kind = ErrorKind.Forbidden };

            foreach (var (name, value) in verdict.Claims?.Where(claim => !Reserved.Contains(claim.Key)) ?? []) claims[name] = value?.DeepClone();
        }

        var json = claims.Count == 0 ? null : claims.ToJsonString();
        if (json is not { Length: > MaxClaimsLength }) return json;

        LogTooManyClaims(json.Length, MaxClaimsLength);
        return Failed;
    }

    private async Task<SignInVerdict?> AskAsync(ISignInHook hook, SignInFacts facts, CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(settings.Timeout);
        try
        {
            var verdict = await hook.BeforeSignInAsync(facts, limit.Token).WaitAsync(limit.Token);

            // A JsonObject is read lazily, so a repeated name or broken text would otherwise throw outside this guard.
            var claims = JsonNode.Parse(verdict.Claims?.ToJsonString() ?? "{}", documentOptions: new() { AllowDuplicateProperties = false });
            return verdict with { Claims = claims!.AsObject() };
        }
        catch (Exception exception) when (!ct.IsCancellationRequested)
        {
            LogFailed(exception, hook.GetType().Name);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Error, "The sign-in hook {Hook} failed or timed out, so the sign-in was refused.")]
    private partial void LogFailed(Exception exception, string hook);

    [LoggerMessage(LogLevel.Error, "The sign-in hooks added {Length} characters of claims, over the limit of {Limit}, so the sign-in was refused.")]
    private partial void LogTooManyClaims(int length, int limit);
}
