using Auth.Application.Requests;
using MediatR;

namespace Auth.Application.Access;

internal sealed class AuthorizationBehaviour<TRequest, TResult>(Authorizer authorizer) : IPipelineBehavior<TRequest, TResult>
    where TRequest : notnull
{
    public async Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken ct) =>
        (await authorizer.CheckAsync<TRequest>(ct) ?? authorizer.CheckTarget(request)) is { } error ? Failure<TResult>.From(error) : await next(ct);
}
