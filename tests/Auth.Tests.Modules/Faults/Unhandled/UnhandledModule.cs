using Auth.Domain.Results;
using Auth.WebApi.Modules;
using MediatR;

namespace Auth.Tests.Modules.Faults.Unhandled;

public sealed record Forgotten : IRequest<Result>;

/// <summary>Has a command that no route maps and nothing handles.</summary>
public sealed class UnhandledModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Tab("Forgotten", "account");
}
