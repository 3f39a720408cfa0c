using Auth.Client;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Connects an ASP.NET Core application to an auth server that runs apart from it.</summary>
public static class AuthServerSessions
{
    /// <summary>The name of the authentication scheme.</summary>
    public const string Scheme = "AuthServerSessions";

    /// <summary>Makes <c>[Authorize]</c> follow the server's sessions, and registers an <see cref="AuthServerClient"/>.</summary>
    /// <param name="authentication">The application's authentication.</param>
    /// <param name="url">Where the server is, with its base path.</param>
    public static AuthenticationBuilder AddAuthServerSessions(this AuthenticationBuilder authentication, string url)
    {
        authentication.Services.TryAddSingleton(new AuthServerClient(url));
        authentication.Services
            .AddHttpClient(Scheme, http => (http.BaseAddress, http.Timeout) = (new Uri($"{url.TrimEnd('/')}/"), TimeSpan.FromSeconds(10)))
            .ConfigurePrimaryHttpMessageHandler(AuthServerClient.NewHandler);
        return authentication.AddScheme<AuthenticationSchemeOptions, SessionHandler>(Scheme, null);
    }
}
