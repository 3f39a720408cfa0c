using System.Security.Claims;
using System.Text.Json;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.Users;
using Auth.Domain.Sessions;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Api;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using MediatR;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Auth.Hosting;

/// <summary>Reads the session's row at each request, so that a sign-out, a ban or a new role holds at once.</summary>
internal sealed partial class SessionAuthentication(MountedServer server, ILogger<SessionAuthentication> logger) : IAuthenticationSignOutHandler
{
    private HttpContext _http = null!;
    private Task<AuthenticateResult>? _result;

    public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
    {
        _http = context;
        return Task.CompletedTask;
    }

    public Task<AuthenticateResult> AuthenticateAsync() => _result ??= _http.GetEndpoint()?.Metadata.GetMetadata<MountedServer>() is null
        ? server.WithinAsync(_http, FindSessionAsync)
        : Task.FromResult(AuthenticateResult.NoResult());

    /// <summary>An outage lets nobody in, and is not passed off as being signed out.</summary>
    public async Task ChallengeAsync(AuthenticationProperties? properties)
    {
        var (request, response) = (_http.Request, _http.Response);
        if ((await AuthenticateAsync()).Failure is not null)
        {
            response.StatusCode = RequestErrors.Unavailable.Status();
            response.SetRetryAfter(RequestErrors.Unavailable);
        }
        else if (request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal))
        {
            var destination = server.Services.GetRequiredService<CallbackUrls>().Resolve(properties?.RedirectUri ?? request.GetEncodedPathAndQuery());
            response.Redirect(server.Url.To("signin", ("callbackUrl", destination)));
        }
        else
        {
            (response.StatusCode, response.Headers.WWWAuthenticate) = (StatusCodes.Status401Unauthorized, "Bearer");
        }
    }

    public Task ForbidAsync(AuthenticationProperties? properties)
    {
        _http.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    }

    public Task SignOutAsync(AuthenticationProperties? properties) => server.WithinAsync(_http, async services =>
    {
        var ended = await services.GetRequiredService<ISender>().Send(new SignOut(), _http.RequestAborted);
        if (ended.Error is { } error && error != SessionErrors.NotSignedIn) throw new InvalidOperationException($"The session did not end: {error.Message}");

        await services.GetRequiredService<BrowserSignOut>().ForgetAsync(_http);
        if (properties?.RedirectUri is { } wanted) _http.Response.Redirect(services.GetRequiredService<CallbackUrls>().Resolve(wanted));
        return ended;
    });

    private static ClaimsPrincipal PrincipalOf(UserView user)
    {
        (string Type, string? Value)[] claims =
        [
            (ClaimTypes.NameIdentifier, user.Id),
            (ClaimTypes.Name, user.Username ?? user.Email ?? user.Id),
            (ClaimTypes.Email, user.Email),
            ("email_verified", user.EmailVerified is null ? "false" : "true"),
            ("name", user.Name),
            ("picture", user.Image),
            .. user.Roles.Select(role => (ClaimTypes.Role, role)),
            .. (user.Claims ?? []).Select(claim => (claim.Key, claim.Value.ValueKind == JsonValueKind.String ? claim.Value.GetString() : claim.Value.GetRawText())),
        ];
        var given = claims.Where(claim => claim.Value is not null).Select(claim => new Claim(claim.Type, claim.Value!));
        return new ClaimsPrincipal(new ClaimsIdentity(given, AuthServerDefaults.AuthenticationScheme));
    }

    private async Task<AuthenticateResult> FindSessionAsync(IServiceProvider services)
    {
        try
        {
            var current = services.GetRequiredService<CurrentSession>();
            if (await current.FindAsync(_http.RequestAborted) is not { } found) return AuthenticateResult.NoResult();

            var session = found.ToView();
            if (current.WasRenewed && HttpCaller.BearerOf(_http.Request) is null && !_http.Response.HasStarted)
            {
                // No cache may hand this answer, with its cookie, to someone else.
                _http.Response.OnStarting(() => Task.FromResult(_http.Response.Headers.CacheControl = "private, no-store"));
                services.GetRequiredService<SessionCookies>().Refresh(_http, current, session);
            }

            return AuthenticateResult.Success(new AuthenticationTicket(PrincipalOf(session.User), AuthServerDefaults.AuthenticationScheme));
        }
        catch (Exception exception) when (DatabaseFaults.IsOutage(exception))
        {
            LogOutage(DatabaseFaults.Describe(exception));
            return AuthenticateResult.Fail(exception);
        }
    }

    [LoggerMessage(LogLevel.Error, "A session could not be checked, because the database is unavailable: {Reason}")]
    private partial void LogOutage(string reason);
}
