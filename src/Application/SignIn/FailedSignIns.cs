using Auth.Application.Audit;
using Auth.Application.Storage;
using Auth.Application.Throttling;
using Auth.Domain.Results;

namespace Auth.Application.SignIn;

internal sealed class FailedSignIns(IAuthDbContext db, AuditLog audit, ILimitedAudit limited, Limits limits, ThrottlingSettings throttling)
{
    /// <summary>Audits the failure, and nothing else that the sign-in had changed. A caller who hangs up cannot stop it.</summary>
    public Task RecordAsync(string? userId, string method, Error error)
    {
        db.Forget();
        var entry = audit.EntryOf(AuditLog.SignInFailed, userId, $"{method}: {error.Code}");

        // A failure can cost its sender nothing, so past a limit none is stored, or a flood could fill the disk.
        if (throttling.Enabled) return limited.AddAsync(entry, new CountUse(limits.AuditedFailure(), entry.At));

        db.Audit.Add(entry);
        return db.SaveChangesAsync(CancellationToken.None);
    }
}
