using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.Users;

/// <summary>Reads the signed-in user.</summary>
public sealed record GetMe : IQuery<UserView>;

internal sealed class GetMeHandler(CurrentSession current) : IRequestHandler<GetMe, Result<UserView>>
{
    public Task<Result<UserView>> Handle(GetMe query, CancellationToken ct) => Task.FromResult<Result<UserView>>(current.Required.User);
}
