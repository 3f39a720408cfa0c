using System.Text.Json;
using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Application.Users;
using Auth.Domain.Results;
using MediatR;
using Microsoft.EntityFrameworkCore;

namespace Auth.Application.PersonalData;

/// <summary>Gathers what the server keeps about the signed-in user, without any secret.</summary>
internal sealed record DownloadMyData : SensitiveChange, IRequest<Result<OwnData>>;

/// <param name="StoredFields">Every stored field, also those that are no longer declared.</param>
/// <param name="Activity">The latest 10,000 entries of the audit log.</param>
internal sealed record OwnData(
    UserView User,
    DateTimeOffset CreatedAt,
    DateTimeOffset? LastSignInAt,
    string? Language,
    IReadOnlyDictionary<string, JsonElement> StoredFields,
    SignInMethods Methods,
    IReadOnlyList<SessionSummary> Sessions,
    IReadOnlyList<OwnActivity> Activity);

internal sealed class DownloadMyDataValidator : SensitiveChangeValidator<DownloadMyData>;

internal sealed class DownloadMyDataHandler(IAuthDbContext db, CurrentSession current, UserMethods methods, DeclaredFields fields, AuditLog audit, TimeProvider clock)
    : IRequestHandler<DownloadMyData, Result<OwnData>>
{
    private const int MaxEntries = 10_000;

    public async Task<Result<OwnData>> Handle(DownloadMyData command, CancellationToken ct)
    {
        var user = await current.UserAsync(ct);
        audit.Record("data_downloaded", user.Id, detail: null);
        await db.SaveChangesAsync(ct);

        var entries = await db.Audit.AsNoTracking().Where(e => e.UserId == user.Id).OrderByDescending(e => e.Id).Take(MaxEntries).ToListAsync(ct);
        return new OwnData(
            UserView.Of(user, fields),
            user.CreatedAt,
            user.LastSignInAt,
            user.Language,
            JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(user.Fields ?? "{}")!,
            await methods.OfAsync(user, ct),
            await SessionSummary.ListAsync(db.Sessions, user.Id, current.Required.Id, clock.GetUtcNow(), ct),
            entries.ConvertAll(OwnActivity.Of));
    }
}
