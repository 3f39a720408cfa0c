using Auth.Application.Access;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Bots;

/// <summary>Decides when a request must show that a person sent it.</summary>
internal sealed class BotGate(ICaller caller, Lazy<IAuthDbContext> db, ThrottlingSettings throttling, TimeProvider clock, IBotCheck? check = null)
{
    /// <summary>Many people may share one IP address.</summary>
    private const int AddressAllowanceFactor = 10;

    // A token works once, and one request may run a command again, or send a second.
    private bool _hasPassed;

    /// <summary>Whether the next sign-in will be checked if this one fails.</summary>
    public bool IsDueAtSignIn { get => field || (check is not null && !CanCount); private set; }

    public bool IsOn => check is not null && !caller.IsOperator;

    private bool CanCount => throttling.Enabled && check!.AfterFailures > 0;

    public async Task<Error?> CheckAsync(string? token, CancellationToken ct)
    {
        if (!IsOn || _hasPassed) return null;

        var refusal = string.IsNullOrWhiteSpace(token) ? BotErrors.Required : await check!.VerifyAsync(token, caller.Address, ct);
        _hasPassed = refusal is null;
        return refusal;
    }

    /// <param name="limits">The counters that a wrong guess would add to. Unknown logins have them too, so this shows nobody's existence.</param>
    public async Task<Error?> CheckAfterFailuresAsync(string? token, Limit[] limits, CancellationToken ct)
    {
        if (!IsOn) return null;
        if (!CanCount) return await CheckAsync(token, ct);

        var (keys, now) = (limits.Select(limit => limit.Key).ToArray(), clock.GetUtcNow());
        var counts = await db.Value.Throttles.Where(t => keys.Contains(t.Key) && t.ExpiresAt > now).Select(t => new { t.Key, t.Count }).ToDictionaryAsync(t => t.Key, t => t.Count, ct);
        var left = limits.Min(limit => (check!.AfterFailures * (limit.Rule.Escalates ? 1 : AddressAllowanceFactor)) - counts.GetValueOrDefault(limit.Key));
        IsDueAtSignIn = left <= 1;
        return left <= 0 ? await CheckAsync(token, ct) : null;
    }
}
