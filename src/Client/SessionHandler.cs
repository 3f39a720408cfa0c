using System.Net;
using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Auth.Client;

/// <summary>Asks the auth server about each request, so that a sign-out, a ban or a new role holds at once.</summary>
internal sealed class SessionHandler(
    IHttpClientFactory clients, IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logs, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    private static readonly string[] Credentials = ["Cookie", "Authorization"];

    private Uri? _signInPage;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        using var question = new HttpRequestMessage(HttpMethod.Get, "v1/forward-auth");
        foreach (var name in Credentials.Where(Request.Headers.ContainsKey)) question.Headers.TryAddWithoutValidation(name, Request.Headers[name].AsEnumerable());
        question.Headers.TryAddWithoutValidation("X-Original-URL", Request.GetEncodedUrl());

        try
        {
            using var answer = await clients.CreateClient(Scheme.Name).SendAsync(question, Context.RequestAborted);
            if (answer.StatusCode == HttpStatusCode.Unauthorized)
            {
                _signInPage = answer.Headers.Location;
                return AuthenticateResult.NoResult();
            }

            // A wrong URL may well answer 200, with some page.
            if (answer.StatusCode != HttpStatusCode.OK || !answer.Headers.Contains("X-Auth-User-Id"))
            {
                return AuthenticateResult.Fail($"The auth server answered {(int)answer.StatusCode}, and named no user.");
            }

            // A session that is in use is extended, and its cookie with it.
            if (answer.Headers.TryGetValues("Set-Cookie", out var cookies) && !Response.HasStarted)
            {
                Response.Headers.Append("Set-Cookie", cookies.ToArray());

                // No cache may hand this answer, with its cookie, to someone else.
                Response.OnStarting(() => Task.FromResult(Response.Headers.CacheControl = "private, no-store"));
            }

            return AuthenticateResult.Success(new AuthenticationTicket(UserOf(answer), Scheme.Name));
        }
        catch (Exception exception) when (exception is HttpRequestException or TaskCanceledException)
        {
            return AuthenticateResult.Fail(exception);
        }
    }

    /// <summary>An outage lets nobody in, and is not passed off as being signed out.</summary>
    protected override async Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        var isBrowser = Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
        if ((await HandleAuthenticateOnceSafeAsync()).Failure is not null) Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
        else if (isBrowser && _signInPage is not null) Response.Redirect(_signInPage.OriginalString);
        else Response.StatusCode = StatusCodes.Status401Unauthorized;
    }

    private ClaimsPrincipal UserOf(HttpResponseMessage answer)
    {
        // A proxy on the way may leave out an empty header.
        string Read(string field) => answer.Headers.TryGetValues($"X-Auth-User-{field}", out var values) ? Uri.UnescapeDataString(values.Single()) : "";

        Claim[] claims =
        [
            new(ClaimTypes.NameIdentifier, Read("Id")),
            new(ClaimTypes.Name, new[] { Read("Username"), Read("Email"), Read("Id") }.First(name => name.Length > 0)),
            new(ClaimTypes.Email, Read("Email")),
            new("email_verified", Read("Email-Verified")),
            new("name", Read("Name")),
            .. Read("Roles").Split(',', StringSplitOptions.RemoveEmptyEntries).Select(role => new Claim(ClaimTypes.Role, role)),
        ];
        return new ClaimsPrincipal(new ClaimsIdentity(claims.Where(claim => claim.Value.Length > 0), Scheme.Name));
    }
}
