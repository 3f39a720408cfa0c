using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.SignIn;

/// <summary>Reads what the signed-in user can sign in with.</summary>
public sealed record GetMySignInMethods : IQuery<SignInMethods>;

internal sealed class GetMySignInMethodsHandler(UserMethods methods, CurrentSession current) : IRequestHandler<GetMySignInMethods, Result<SignInMethods>>
{
    public async Task<Result<SignInMethods>> Handle(GetMySignInMethods query, CancellationToken ct) =>
        await methods.OfAsync(await current.UserAsync(ct), ct);
}
