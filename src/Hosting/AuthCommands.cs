using Auth.Application.Requests;
using Auth.Domain.Results;
using Auth.WebApi.Api;
using Auth.WebApi.Cookies;
using MediatR;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Hosting;

/// <summary>Sends the server's commands from the application that has mounted it. They pass none of the application's own MediatR behaviours.</summary>
public sealed class AuthCommands
{
    private readonly MountedServer _server;

    internal AuthCommands(MountedServer server) => _server = server;

    /// <summary>
    /// Sends a command for whoever made the request, with their session and roles, as the JSON API would.
    /// A request that another site made a browser send is refused, unless the command is a query.
    /// </summary>
    public Task<TResult> SendAsync<TResult>(HttpContext http, IRequest<TResult> command) where TResult : Result =>
        _server.WithinAsync(http, async services =>
        {
            var mayBeForged = command is not IQuery && HttpCaller.BearerOf(http.Request) is null;
            return mayBeForged && services.GetRequiredService<CrossSiteGuard>().IsCrossSite(http.Request)
                ? Failure<TResult>.From(CrossSiteGuard.CrossSite)
                : await services.GetRequiredService<ISender>().Send(command, http.RequestAborted);
        });

    /// <summary>Sends a command with an administrator's rights, as the command line does. The audit log names the actor <c>cli</c>.</summary>
    public async Task<TResult> SendAsOperatorAsync<TResult>(IRequest<TResult> command, CancellationToken ct = default) where TResult : Result
    {
        await _server.PrepareAsync();
        return await OperatorScope.SendAsync(_server.Services, command, ct);
    }
}
