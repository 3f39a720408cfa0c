using Auth.WebApi.Cookies;
using Auth.WebApi.OAuth;

namespace Auth.WebApi.AuthJs;

/// <summary>Takes from a browser whatever could let its next user in: the session's cookies, and sign-ins that are under way.</summary>
internal sealed class BrowserSignOut(SessionCookies cookies, BrowserSignIn signIn, OAuthTrips trips)
{
    public async Task ForgetAsync(HttpContext http)
    {
        await signIn.AbandonAsync(http);
        trips.EndAll(http);
        cookies.ClearEveryForm(http);
    }
}
