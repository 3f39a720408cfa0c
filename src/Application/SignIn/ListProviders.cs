using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Domain.Results;
using MediatR;

namespace Auth.Application.SignIn;

/// <summary>Lists the ways to sign in that are turned on.</summary>
[Anonymous]
public sealed record ListProviders : IQuery<IReadOnlyList<SignInProvider>>;

internal sealed class ListProvidersHandler(ProviderCatalog catalog) : IRequestHandler<ListProviders, Result<IReadOnlyList<SignInProvider>>>
{
    public Task<Result<IReadOnlyList<SignInProvider>>> Handle(ListProviders query, CancellationToken ct) =>
        Task.FromResult<Result<IReadOnlyList<SignInProvider>>>(catalog.All.ToList());
}
