using Auth.Application.Site;
using Auth.Domain.SecondFactors;
using Auth.Domain.Text;
using Auth.WebApi.Cookies;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;

namespace Auth.WebApi.AuthJs;

/// <summary>The four pages of the protocol. Each hands over to the application's own, if it has one.</summary>
internal static class AuthJsPages
{
    public static IResult SignIn(
        HttpContext http, CallbackUrls callbackUrls, AuthJsReplies replies, PageSettings pages, ChallengeCookie challenge, KnownErrors errors, PublicUrl url)
    {
        var (destination, type, code) = (callbackUrls.Of(http.Request), Query(http, "error"), Query(http, "code"));
        callbackUrls.Keep(http, destination);
        if (replies.Custom(pages.SignIn, ("callbackUrl", destination), ("error", type), ("code", code)) is { } own) return Results.Redirect(own);

        var isHeld = code == SecondFactorErrors.Required.Code || code == SecondFactorErrors.EnrolmentRequired.Code;
        if (isHeld && challenge.Find(http.Request) is not null) return Results.Redirect(url.To("second-factor"));

        return new PageResult<SignInPage>(destination) { Error = type is null ? null : errors.For(type, code), Status = StatusCodes.Status200OK };
    }

    public static IResult SignOut(HttpContext http, CallbackUrls callbackUrls, AuthJsReplies replies, PageSettings pages) =>
        replies.Custom(pages.SignOut) is { } own ? Results.Redirect(own) : new PageResult<SignOutPage>(callbackUrls.Of(http.Request));

    public static IResult Error(HttpContext http, AuthJsReplies replies, PageSettings pages, KnownErrors errors)
    {
        var (type, code) = (Query(http, "error"), Query(http, "code"));
        if (replies.Custom(pages.Error, ("error", type), ("code", code)) is { } own) return Results.Redirect(own);

        var status = type switch { "Configuration" => 500, "AccessDenied" or "Verification" => 403, _ => 200 };
        return new PageResult<MessagePage>(new Message("Unable to sign in", errors.For(type, code).Message)) { Status = status };
    }

    public static IResult VerifyRequest(HttpContext http, AuthJsReplies replies, PageSettings pages) =>
        replies.Custom(pages.VerifyRequest, ("provider", Query(http, "provider")), ("type", Query(http, "type"))) is { } own
            ? Results.Redirect(own)
            : new PageResult<MessagePage>(Message.CheckMail("a sign-in link"));

    private static string? Query(HttpContext http, string name) => UnicodeText.Tidy(http.Request.Query[name].FirstOrDefault(), 100);
}
