using Auth.Application.Requests;
using Auth.Application.Users;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.Sessions;

/// <summary>Reads the caller's session.</summary>
public sealed record GetSession : IQuery<SessionView>;

/// <summary>A session as its client sees it.</summary>
public sealed record SessionView(UserView User, DateTimeOffset Expires);

internal sealed class GetSessionHandler(CurrentSession current) : IRequestHandler<GetSession, Result<SessionView>>
{
    public Task<Result<SessionView>> Handle(GetSession query, CancellationToken ct) =>
        Task.FromResult<Result<SessionView>>(current.Required.ToView());
}
