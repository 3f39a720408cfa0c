using Auth.Application.Access;
using Auth.Application.Requests;
using Auth.Domain.ApiKeys;
using Auth.Domain.Sessions;
using Auth.WebApi.Api;
using Auth.WebApi.Http;

namespace Auth.WebApi.ApiKeys;

/// <summary>Lets a back end with a key name its end user, so that the limits and the audit log are that user's.</summary>
internal static class ClientHeaders
{
    /// <summary>For a call whose <c>Authorization</c> holds the user's session. The key in it grants nothing else.</summary>
    private const string KeyHeader = "X-Auth-Key";

    public static Task ReadAsync(HttpContext http, RequestDelegate next)
    {
        var headers = http.Request.Headers;
        if (!headers.ContainsKey(Relay.AddressHeader) && !headers.ContainsKey(Relay.AgentHeader)) return next(http);

        // A command that needs a scope has its own rules for these headers.
        if (http.GetEndpoint()?.Metadata.GetMetadata<CommandRoute>()?.Command.IsDefined(typeof(RequiresScopeAttribute), inherit: true) != false) return next(http);

        var key = headers[KeyHeader].FirstOrDefault()
            ?? (HttpCaller.BearerOf(http.Request) is { } bearer && bearer.StartsWith(ApiKey.Prefix, StringComparison.Ordinal) ? bearer : null);
        return key is null ? next(http) : RelayAsync(http, next, key);
    }

    private static async Task RelayAsync(HttpContext http, RequestDelegate next, string key)
    {
        var relay = Relay.Of(http.Request, forPages: false);
        var refusal = await http.RequestServices.GetRequiredService<IKeyCheck>().FindAsync(key, http.RequestAborted) is null
            ? SessionErrors.NotSignedIn with { Message = "This API key is unknown, expired or revoked." }
            : relay.Address is null && http.Request.Headers[Relay.AddressHeader].ToString().Length > 0
                ? RequestErrors.InvalidField(Relay.AddressHeader, "This must be one IP address.")
                : null;
        if (refusal is not null)
        {
            await new Problem(refusal).ExecuteAsync(http);
            return;
        }

        http.Features.Set(relay with { Address = relay.Address ?? http.RequestServices.GetRequiredService<ClientAddresses>().Of(http) });
        await next(http);
    }
}
