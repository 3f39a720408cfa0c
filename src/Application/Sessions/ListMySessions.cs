using Auth.Application.Requests;
using Auth.Application.Storage;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.Sessions;

/// <summary>Lists the signed-in user's sessions.</summary>
public sealed record ListMySessions : IQuery<IReadOnlyList<SessionSummary>>;

internal sealed class ListMySessionsHandler(IAuthDbContext db, CurrentSession current, TimeProvider clock)
    : IRequestHandler<ListMySessions, Result<IReadOnlyList<SessionSummary>>>
{
    public async Task<Result<IReadOnlyList<SessionSummary>>> Handle(ListMySessions query, CancellationToken ct) =>
        await SessionSummary.ListAsync(db.Sessions, current.UserId, current.Required.Id, clock.GetUtcNow(), ct);
}
