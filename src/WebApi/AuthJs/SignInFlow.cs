using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Results;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.AuthJs;

/// <summary>How a browser or an Auth.js client signs in with one kind of provider, at Auth.js's two routes.</summary>
public abstract class SignInFlow
{
    /// <summary>Answers a POST to <c>signin/{id}</c>. Unless a flow has a first step, that leads to the sign-in page.</summary>
    public virtual Task<IResult> BeginAsync(PostedForm post, SignInProvider provider) =>
        Task.FromResult(AuthJsReplies.Redirect(post.Http, post.Http.RequestServices.GetRequiredService<PublicUrl>().To("signin")));

    /// <summary>Answers a GET, HEAD or POST to <c>callback/{id}</c>.</summary>
    public abstract Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider);

    /// <summary>
    /// Sends the command that a posted form stands for, and answers as each client expects: with the session's cookie,
    /// the second step or the error. Any other method than POST is refused.
    /// </summary>
    protected static Task<IResult> SignInAsync(HttpContext http, SignInProvider provider, Func<PostedForm, ISignInCommand> command) =>
        HttpMethods.IsPost(http.Request.Method)
            ? AuthJsPost.ReceiveAsync(http, post => http.RequestServices.GetRequiredService<BrowserSignIn>().SendAsync(post, command(post), provider.Type))
            : WrongMethod(http);

    internal static Task<IResult> WrongMethod(HttpContext http) => Task.FromResult(http.RequestServices.GetRequiredService<AuthJsReplies>()
        .Fault(http, SignInErrors.UnknownProvider with { Kind = ErrorKind.Invalid, Message = "No provider answers here to that method." }));
}

/// <summary>A module's flow, and the providers that it serves.</summary>
internal sealed record ProviderFlow(Func<SignInProvider, bool> Serves, Type Flow);
