using Auth.Domain.Audit;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Audit;

internal static class AuditErasure
{
    /// <summary>
    /// Leaves what happened to a user and when, without the details or the user's IP addresses.
    /// Those of administrators stay, and those of failed sign-ins, which may be anyone's.
    /// </summary>
    public static Task<int> EraseAsync(this IQueryable<AuditEntry> entries, CancellationToken ct) => entries.ExecuteUpdateAsync(
        set => set
            .SetProperty(e => e.Detail, (string?)null)
            .SetProperty(e => e.Address, e => (e.Actor ?? e.UserId) == e.UserId && e.Type != AuditLog.SignInFailed ? null : e.Address),
        ct);
}
