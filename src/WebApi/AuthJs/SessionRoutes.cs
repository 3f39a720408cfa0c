using Auth.Application.Sessions;
using Auth.Domain.Sessions;
using Auth.Infrastructure.Sessions;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using MediatR;

namespace Auth.WebApi.AuthJs;

internal static class SessionRoutes
{
    public static async Task<IResult> ReadAsync(HttpContext http, ISender sender, CurrentSession current, SessionCookies cookies, AuthJsSettings settings)
    {
        var session = await sender.Send(new GetSession(), http.RequestAborted);
        if (session.Error is not null)
        {
            cookies.Clear(http);
            return SignedOut(settings, StatusCodes.Status200OK);
        }

        cookies.Refresh(http, current, session.Value);
        return new JsonReply(session.Value.User.Fields is null ? session.Value : session.Value with { User = session.Value.User.Flattened() });
    }

    /// <summary>The client's <c>data</c> is for Auth.js's callbacks. It is a user's word, so it changes nothing here.</summary>
    public static async Task<IResult> UpdateAsync(
        HttpContext http, CrossSiteGuard guard, ISender sender, CurrentSession current, SessionCookies cookies, AuthJsSettings settings)
    {
        var form = await Fields.OfBodyAsync(http.Request);
        return form.Error is null && guard.Accepts(http.Request, form.Value)
            ? await ReadAsync(http, sender, current, cookies, settings)
            : SignedOut(settings, form.Error?.Status() ?? StatusCodes.Status400BadRequest);
    }

    public static Task<IResult> SignOutAsync(HttpContext http, ISender sender, BrowserSignOut browser, AuthJsReplies replies) =>
        AuthJsPost.ReceiveAsync(http, async post =>
        {
            var result = await sender.Send(new SignOut(), http.RequestAborted);
            if (result.Error is { } error && error != SessionErrors.NotSignedIn) return replies.Fault(http, error);

            await browser.ForgetAsync(http);
            return AuthJsReplies.Redirect(http, post.CallbackUrl);
        });

    /// <summary>The v5 client takes <c>{}</c> for a session, so that is sent only when every client is known to be v4.</summary>
    private static JsonReply SignedOut(AuthJsSettings settings, int status) => new(settings.Version == AuthJsVersion.V4 ? new object() : null, status);
}
