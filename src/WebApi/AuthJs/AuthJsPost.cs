using Auth.Infrastructure.Sessions;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.AuthJs;

/// <summary>A POST in Auth.js's protocol.</summary>
internal static class AuthJsPost
{
    /// <summary>The client library that sent it. A plain form is <see cref="AuthJsVersion.Auto"/>.</summary>
    public static AuthJsVersion Client(this PostedForm post) => ClientOf(post.Http);

    /// <summary>v4 says who it is in the body, so an error that comes before the body is read cannot tell.</summary>
    public static AuthJsVersion ClientOf(HttpContext http) =>
        http.Request.Headers.ContainsKey("X-Auth-Return-Redirect") ? AuthJsVersion.V5
        : http.Features.Get<Fields>()?.Find("json") == "true" ? AuthJsVersion.V4
        : AuthJsVersion.Auto;

    /// <param name="handle">Runs only if the body is readable and its CSRF token is right.</param>
    /// <param name="needsToken">May waive the token for a form. Its origin is checked all the same.</param>
    public static async Task<IResult> ReceiveAsync(HttpContext http, Func<PostedForm, Task<IResult>> handle, Func<Fields, bool>? needsToken = null)
    {
        var services = http.RequestServices;
        var replies = services.GetRequiredService<AuthJsReplies>();
        var form = await Fields.OfBodyAsync(http.Request);
        if (form.Error is { } unreadable) return replies.Fault(http, unreadable);

        http.Features.Set(form.Value);
        var post = new PostedForm(http, form.Value, services.GetRequiredService<CallbackUrls>().Of(http.Request, form.Value));
        var guard = services.GetRequiredService<CrossSiteGuard>();
        var isOwn = needsToken?.Invoke(form.Value) == false
            ? !guard.IsCrossSite(http.Request)
            : guard.Accepts(http.Request, form.Value) || guard.IsFromOwnScript(http.Request, form.Value);
        return isOwn ? await handle(post) : replies.Refuse(post, CrossSiteGuard.StaleForm, providerType: null);
    }
}
