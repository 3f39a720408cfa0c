using Auth.Application.SignIn;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.AuthJs;

/// <summary>Auth.js's two steps, <c>signin/:id</c> and <c>callback/:id</c>, each handed to the flow of its provider.</summary>
internal static class SignInRoutes
{
    public static Task<IResult> BeginAsync(string id, HttpContext http, ProviderCatalog catalog) =>
        AuthJsPost.ReceiveAsync(http, post => catalog.Find(id) is { } provider ? FlowOf(provider, http).BeginAsync(post, provider) : Unknown(post));

    public static Task<IResult> CallbackAsync(string id, HttpContext http, ProviderCatalog catalog)
    {
        if (catalog.Find(id) is { } provider) return FlowOf(provider, http).CallbackAsync(http, provider);
        return HttpMethods.IsPost(http.Request.Method) ? AuthJsPost.ReceiveAsync(http, Unknown) : SignInFlow.WrongMethod(http);
    }

    public static SignInFlow FlowOf(SignInProvider provider, HttpContext http) =>
        http.RequestServices.GetServices<ProviderFlow>().LastOrDefault(flow => flow.Serves(provider)) is { } own
            ? (SignInFlow)http.RequestServices.GetRequiredService(own.Flow)
            : new CredentialsFlow();

    private static Task<IResult> Unknown(PostedForm post) =>
        Task.FromResult(post.Http.RequestServices.GetRequiredService<AuthJsReplies>().Refuse(post, SignInErrors.UnknownProvider, providerType: null));
}
