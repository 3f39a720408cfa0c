using Auth.Application.Access;
using Auth.Application.Applications;
using Auth.Domain.Sessions;
using Auth.WebApi.Api;
using Auth.WebApi.Http;

namespace Auth.WebApi.Applications;

/// <summary>Believes what a request says about its end user only if it carries an application's key.</summary>
internal static class RelayHeaders
{
    public static Task ReadAsync(HttpContext http, RequestDelegate next)
    {
        // A relayed page does not use Authorization, which would exempt the browser's request from the cross-site guard.
        if (http.Request.Headers.TryGetValue("X-Auth-Application-Key", out var key)) return RelayAsync(http, next, key.ToString(), forPages: true);

        var isForApplications = http.GetEndpoint()?.Metadata.GetMetadata<CommandRoute>()?.Command.BaseType is { } kind && kind.IsAssignableTo(typeof(ApplicationCommand));
        return isForApplications && HttpCaller.BearerOf(http.Request) is { } bearer ? RelayAsync(http, next, bearer, forPages: false) : next(http);
    }

    private static async Task RelayAsync(HttpContext http, RequestDelegate next, string key, bool forPages)
    {
        var holder = http.RequestServices.GetService<IKeyCheck>() is { } keys ? await keys.FindAsync(key, http.RequestAborted) : null;
        if (holder?.Scope != KeyHolder.ApplicationScope)
        {
            await new Problem(holder is null ? SessionErrors.NotSignedIn : AccessErrors.WrongScope).ExecuteAsync(http);
            return;
        }

        http.Features.Set(Relay.Of(http.Request, forPages));
        await next(http);
    }
}
