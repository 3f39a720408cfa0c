using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Audit;
using Auth.Domain.Results;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.Audit;

/// <summary>Reads the signed-in user's latest entries in the audit log.</summary>
public sealed record ListMyActivity : IQuery<IReadOnlyList<OwnActivity>>;

/// <summary>An entry of the audit log, as its user may see it.</summary>
public sealed record OwnActivity(DateTimeOffset At, string Type, bool ByAdministrator, string? Address, string? Detail)
{
    /// <summary>Where an administrator was, and their notes, are not the user's to read.</summary>
    internal static OwnActivity Of(AuditEntry entry) => entry.Actor is null || entry.Actor == entry.UserId
        ? new(entry.At, entry.Type, ByAdministrator: false, entry.Address, entry.Detail)
        : new(entry.At, entry.Type, ByAdministrator: true, Address: null, Detail: null);
}

internal sealed class ListMyActivityHandler(IAuthDbContext db, CurrentSession current) : IRequestHandler<ListMyActivity, Result<IReadOnlyList<OwnActivity>>>
{
    public async Task<Result<IReadOnlyList<OwnActivity>>> Handle(ListMyActivity query, CancellationToken ct)
    {
        var userId = current.UserId;
        var entries = await db.Audit.AsNoTracking().Where(e => e.UserId == userId).OrderByDescending(e => e.Id).Take(Slice.DefaultSize).ToListAsync(ct);
        return entries.ConvertAll(OwnActivity.Of);
    }
}
