using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Infrastructure.Sessions;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;
using MediatR;

namespace Auth.WebApi.AuthJs;

/// <summary>Turns the pipeline's outcome into cookies and a destination, for every way that a browser signs in.</summary>
internal sealed class BrowserSignIn(
    ISender sender, SessionCookies cookies, CookieJar jar, CallbackUrls callbackUrls, AuthJsReplies replies, PageSettings pages, PublicUrl url, TimeProvider clock)
{
    private string ChallengeCookie => jar.HostName("auth.challenge");

    public string? HeldChallenge(HttpRequest request) => CookieJar.Find(request, ChallengeCookie);

    public async Task<IResult> SendAsync(AuthJsPost post, ISignInCommand command, string providerType)
    {
        callbackUrls.Keep(post.Http, post.CallbackUrl);
        var result = await sender.Send(command, post.Http.RequestAborted);
        if (result.Error is { } error) return replies.Refuse(post, error, providerType);

        await AbandonAsync(post.Http);
        if (result.Value is SessionStarted started) return Finish(post, started);

        var held = (SecondFactorNeeded)result.Value;
        jar.Set(post.Http.Response, ChallengeCookie, held.Challenge, clock.GetUtcNow() + SecondFactorGate.ChallengeLifetime);
        return post.Client == AuthJsVersion.Auto ? Results.Redirect(url.To("second-factor")) : replies.Refuse(post, held.AsError(), SignInProvider.Credentials);
    }

    /// <summary>Ends the half-finished sign-in that this browser holds, if any.</summary>
    public async Task AbandonAsync(HttpContext http)
    {
        if (HeldChallenge(http.Request) is not { } challenge) return;

        await sender.Send(new AbandonSignIn(challenge), http.RequestAborted);
        jar.Delete(http.Response, ChallengeCookie);
    }

    public IResult Finish(AuthJsPost post, SessionStarted started)
    {
        cookies.Start(post.Http, started, post.Client);
        if (HeldChallenge(post.Http.Request) is not null) jar.Delete(post.Http.Response, ChallengeCookie);

        var destination = (started.IsNewUser ? replies.Custom(pages.NewUser, ("callbackUrl", post.CallbackUrl)) : null) ?? post.CallbackUrl;
        return post.Client == AuthJsVersion.Auto && (started.Reclaimed || started.RecoveryCodes is not null)
            ? new PageResult<SignedInPage>(new SignedInPage.Facts(started, destination))
            : AuthJsReplies.Redirect(post.Http, destination);
    }
}
