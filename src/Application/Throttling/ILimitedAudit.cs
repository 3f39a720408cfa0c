using Auth.Domain.Audit;

namespace Auth.Application.Throttling;

/// <summary>Audits what a stranger can cause at no cost, up to a limit.</summary>
internal interface ILimitedAudit
{
    /// <summary>Counts the use and stores the entry, or does neither. It has a transaction of its own.</summary>
    Task AddAsync(AuditEntry entry, CountUse use);
}
