using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using FluentValidation;
using MediatR;

namespace Auth.Application.Applications;

/// <summary>Lists the sessions that the application holds for a user. A user whom we have not seen has none.</summary>
internal sealed record ListApplicationSessions(string Id) : ApplicationCommand, IQuery<IReadOnlyList<SessionSummary>>;

internal sealed class ListApplicationSessionsValidator : AbstractValidator<ListApplicationSessions>
{
    public ListApplicationSessionsValidator() => RuleFor(q => q.Id).UserId();
}

internal sealed class ListApplicationSessionsHandler(IAuthDbContext db, TimeProvider clock)
    : IRequestHandler<ListApplicationSessions, Result<IReadOnlyList<SessionSummary>>>
{
    public async Task<Result<IReadOnlyList<SessionSummary>>> Handle(ListApplicationSessions query, CancellationToken ct) =>
        await SessionSummary.ListAsync(db.Sessions.Where(s => s.Key.StartsWith(SessionHandle.DelegatedPrefix)), query.Id, currentId: null, clock.GetUtcNow(), ct);
}
