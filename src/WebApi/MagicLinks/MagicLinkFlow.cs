using Auth.Application.MagicLinks;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Tokens;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;
using MediatR;

namespace Auth.WebApi.MagicLinks;

internal sealed class MagicLinkFlow(ISender sender, AuthJsReplies replies, PublicUrl url) : SignInFlow
{
    public override async Task<IResult> BeginAsync(PostedForm post, SignInProvider provider)
    {
        var sent = await sender.Send(new RequestMagicLink(post.Form.Find("email") ?? "", post.CallbackUrl) { Captcha = post.Captcha }, post.Http.RequestAborted);
        return sent.Error is { } error
            ? replies.Refuse(post, error, provider.Type)
            : AuthJsReplies.Redirect(post.Http, url.To("verify-request", ("provider", provider.Id), ("type", "email")));
    }

    public override Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider) => HttpMethods.IsPost(http.Request.Method)
        ? SignInAsync(http, provider, post => new SignInWithMagicLink(post.Form.Find("token") ?? "", post.Form.Find("code"), post.Remember))
        : LinkPage.ShowAsync<MagicLinkPage>(http, TokenPurpose.MagicLink);
}
