using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Results;

namespace Auth.Application.SignIn;

internal sealed class FailedSignIns(IAuthDbContext db, AuditLog audit, Throttle throttle, Limits limits)
{
    /// <summary>Audits the failure, and nothing else that the sign-in had changed. A caller who hangs up cannot stop it.</summary>
    public async Task RecordAsync(string? userId, string method, Error error)
    {
        // A failure can cost its sender nothing, so past a limit they are only counted, or a flood could fill the disk.
        if (await throttle.CountAsync(limits.AuditedFailure(), CancellationToken.None) is not null) return;

        db.Forget();
        audit.Record(AuditLog.SignInFailed, userId, $"{method}: {error.Code}");
        await db.SaveChangesAsync(CancellationToken.None);
    }
}
