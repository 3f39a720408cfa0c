using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Infrastructure.Sessions;
using Auth.WebApi.Cookies;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;
using MediatR;

namespace Auth.WebApi.AuthJs;

/// <summary>Turns the pipeline's outcome into cookies and a destination, for every way that a browser signs in.</summary>
internal sealed class BrowserSignIn(
    ISender sender, SessionCookies cookies, ChallengeCookie challenge, CallbackUrls callbackUrls, AuthJsReplies replies, PageSettings pages, PublicUrl url)
{
    public async Task<IResult> SendAsync(PostedForm post, ISignInCommand command, string providerType)
    {
        callbackUrls.Keep(post.Http, post.CallbackUrl);
        var result = await sender.Send(command, post.Http.RequestAborted);
        return result.Error is { } error ? replies.Refuse(post, error, providerType) : await ContinueAsync(post, result.Value);
    }

    public async Task<IResult> ContinueAsync(PostedForm post, SignInOutcome outcome)
    {
        await challenge.AbandonAsync(post.Http);
        if (outcome is SessionStarted started) return Finish(post, started);

        var held = (SecondFactorNeeded)outcome;
        challenge.Set(post.Http, held.Challenge);
        return post.Client() == AuthJsVersion.Auto ? Results.Redirect(url.To("second-factor")) : replies.Refuse(post, held.AsError(), SignInProvider.Credentials);
    }

    public IResult Finish(PostedForm post, SessionStarted started)
    {
        cookies.Start(post.Http, started, post.Client());
        challenge.Delete(post.Http);

        var destination = (started.IsNewUser ? replies.Custom(pages.NewUser, ("callbackUrl", post.CallbackUrl)) : null) ?? post.CallbackUrl;
        return post.Client() == AuthJsVersion.Auto && (started.Reclaimed || started.RecoveryCodes is not null)
            ? new PageResult<SignedInPage>(new SignedInPage.Facts(started, destination))
            : AuthJsReplies.Redirect(post.Http, destination);
    }
}
