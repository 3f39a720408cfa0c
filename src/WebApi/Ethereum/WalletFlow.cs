using Auth.Application.Ethereum;
using Auth.Application.SignIn;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;

namespace Auth.WebApi.Ethereum;

internal sealed class WalletFlow(CrossSiteGuard guard) : SignInFlow
{
    public override Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider) => SignInAsync(http, provider, post =>
    {
        // A CSRF token that serves as the nonce is about to be spent, and the next sign-in needs a new one.
        var message = post.Form.Find("message") ?? "";
        if (message.Contains(post.Form["csrfToken"], StringComparison.Ordinal)) guard.ReplaceToken(http);

        return new SignInWithEthereum(message, post.Form.Find("signature") ?? "", post.Form.Find("code"), post.Remember);
    });
}
