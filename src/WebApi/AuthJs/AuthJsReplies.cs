using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Results;
using Auth.Domain.Tokens;
using Auth.Infrastructure.Sessions;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;

namespace Auth.WebApi.AuthJs;

/// <summary>Redirects and failures, in the shape that each Auth.js client and a plain browser expect.</summary>
internal sealed class AuthJsReplies(PublicUrl url, PageSettings pages, CallbackUrls callbackUrls)
{
    public static IResult Redirect(HttpContext http, string to) =>
        AuthJsPost.ClientOf(http) == AuthJsVersion.Auto ? Results.Redirect(to) : new JsonReply(new { url = to });

    /// <summary>The absolute URL of the application's own page, or null if it has none.</summary>
    public string? Custom(string? page, params (string, string?)[] query) =>
        page is null ? null : PublicUrl.WithQuery(page.StartsWith('/') ? url.Origin + page : page, query);

    /// <summary>A sign-in that did not succeed.</summary>
    public IResult Refuse(PostedForm post, Error error, string? providerType)
    {
        var (http, client) = (post.Http, post.Client());
        if (error.RedirectUrl is null && post.IsFromOwnPage) return SignInPage.Again(post, error);

        var target = error.RedirectUrl is null ? UrlOf(error, providerType, client) : RedirectOf(error, client);
        var isOrdinary = error.Kind is not (ErrorKind.Throttled or ErrorKind.Unavailable or ErrorKind.Internal);
        http.Response.SetRetryAfter(error);
        return client switch
        {
            AuthJsVersion.Auto => isOrdinary ? Results.Redirect(target) : MessagePage.For(error),

            // v5 applications expect 200 and read the URL. v4 applications often test the status alone.
            AuthJsVersion.V5 => new JsonReply(new { url = target }, isOrdinary ? 200 : error.Status()),
            _ => new JsonReply(new { url = target }, isOrdinary && error.Kind != ErrorKind.Forbidden ? 401 : error.Status()),
        };
    }

    /// <summary>A request that could not be read or served at all.</summary>
    public IResult Fault(HttpContext http, Error error)
    {
        http.Response.SetRetryAfter(error);

        // Any object here could be taken for a session by code that does not look at the status.
        if (http.Request.Path.StartsWithSegments($"{url.BasePath}/session")) return new JsonReply(null, error.Status());
        if (http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal)) return MessagePage.For(error);

        var target = ErrorUrl("Configuration", error.Code);
        return new JsonReply(new { url = target, code = error.Code, message = error.Message }, error.Status());
    }

    private string UrlOf(Error error, string? providerType, AuthJsVersion client)
    {
        if (error == CrossSiteGuard.StaleForm) return SignInUrl("MissingCSRF", error.Code);
        if (error == TokenErrors.Invalid || error == TokenErrors.Expired) return ErrorUrl("Verification", error.Code);
        if (error == SignInErrors.UnknownProvider || error.Kind is ErrorKind.Unavailable or ErrorKind.Internal) return ErrorUrl("Configuration", error.Code);
        if (error.Kind == ErrorKind.Forbidden && error != SignInErrors.EmailNotVerified) return ErrorUrl("AccessDenied", error.Code);

        return providerType switch
        {
            SignInProvider.Email => SignInUrl("EmailSignin", error.Code),
            SignInProvider.OAuth or SignInProvider.Oidc => SignInUrl(error.Kind == ErrorKind.Conflict ? "OAuthAccountNotLinked" : "OAuthCallbackError", error.Code),
            _ when error == SignInErrors.InvalidCredentials || error.Code == RequestErrors.Validation.Code => SignInUrl("CredentialsSignin", "credentials"),

            // The v4 client reports "error" alone, so there it carries any code that an application must act on.
            _ => SignInUrl(client == AuthJsVersion.V4 && error.Kind != ErrorKind.Throttled ? error.Code : "CredentialsSignin", error.Code),
        };
    }

    /// <summary>The clients take a URL without <c>error</c> for a success.</summary>
    private string RedirectOf(Error error, AuthJsVersion client)
    {
        var target = callbackUrls.Resolve(error.RedirectUrl);
        return client == AuthJsVersion.Auto ? target : PublicUrl.WithQuery(target.Split('#')[0], ("error", "CredentialsSignin"), ("code", error.Code));
    }

    private string SignInUrl(string type, string code) => Custom(pages.SignIn, ("error", type), ("code", code)) ?? url.To("signin", ("error", type), ("code", code));

    private string ErrorUrl(string type, string code) => Custom(pages.Error, ("error", type), ("code", code)) ?? url.To("error", ("error", type), ("code", code));
}
