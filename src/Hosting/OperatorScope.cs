using Auth.Application.Access;
using Auth.WebApi.Api;
using Auth.WebApi.Cli;
using MediatR;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Hosting;

/// <summary>Lets code beside a running server send a command as the operator. No request can enter such a scope.</summary>
internal sealed class OperatorScope
{
    private bool _isEntered;

    public static void AddTo(IServiceCollection services) => services
        .AddScoped<OperatorScope>()
        .AddScoped<HttpCaller>()
        .AddScoped<ICaller>(scope => scope.GetRequiredService<OperatorScope>()._isEntered ? new OperatorCaller() : scope.GetRequiredService<HttpCaller>());

    public static async Task<TResult> SendAsync<TResult>(IServiceProvider server, IRequest<TResult> command, CancellationToken ct)
    {
        await using var scope = server.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<OperatorScope>()._isEntered = true;
        return await scope.ServiceProvider.GetRequiredService<ISender>().Send(command, ct);
    }
}
