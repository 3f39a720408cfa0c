using Auth.Application.EmailCodes;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Pages.Rendering;
using MediatR;

namespace Auth.WebApi.EmailCodes;

/// <summary>A cookie holds the request, so the code works only in the browser that asked for it.</summary>
internal sealed class EmailCodeFlow(ISender sender, AuthJsReplies replies, CallbackUrls callbackUrls, CookieJar jar, PublicUrl url) : SignInFlow
{
    public const string Route = "email-code";

    public static string? RequestIn(HttpContext http) => CookieJar.Find(http.Request, CookieName(http.RequestServices.GetRequiredService<CookieJar>()));

    public override async Task<IResult> BeginAsync(PostedForm post, SignInProvider provider)
    {
        var sent = await sender.Send(new RequestSignInCode(post.Form.Find("email") ?? "", post.Captcha), post.Http.RequestAborted);
        if (sent.Error is { } error) return replies.Refuse(post, error, provider.Type);

        jar.Set(post.Http.Response, CookieName(jar), sent.Value.Request, sent.Value.ExpiresAt);
        callbackUrls.Keep(post.Http, post.CallbackUrl);
        return AuthJsReplies.Redirect(post.Http, url.To(Route));
    }

    public override Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider) => SignInAsync(http, provider, post =>
        new SignInWithEmailCode(RequestIn(http) ?? "none", post.Form.Find("emailCode") ?? "", post.Form.Find("code"), post.Remember));

    private static string CookieName(CookieJar jar) => jar.HostName("auth.email-code");
}
