using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.WebApi.Modules;
using MediatR;

namespace Auth.Tests.Modules.Faults.Unbuildable;

public sealed record Needy : IRequest<Result>;

internal sealed class NeedyHandler(HttpClient http) : IRequestHandler<Needy, Result>
{
    public Task<Result> Handle(Needy command, CancellationToken ct) => Task.FromResult(http.BaseAddress is null ? RequestErrors.Internal : Result.Success);
}

/// <summary>Has a handler that asks for a service which nobody adds.</summary>
public sealed class UnbuildableModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Api(api => api.Post<Needy>("needy", "Need"));
}
