using System.Text.Json;
using Auth.Application.Passkeys;
using Auth.Application.Requests;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Rendering;
using MediatR;

namespace Auth.WebApi.Passkeys;

/// <summary>Passkeys as Auth.js's v5 client drives them, with the ceremony in a cookie.</summary>
internal sealed class PasskeyFlow(ISender sender, BrowserSignIn browser, AuthJsReplies replies, CookieJar jar) : SignInFlow
{
    private const string Register = "register";

    /// <summary>The parameter <c>email</c> is ignored: an answer that depended on it would show who is registered.</summary>
    public static async Task<IResult> OptionsAsync(
        string id, HttpContext http, ProviderCatalog catalog, CurrentSession current, ISender sender, CookieJar jar, TimeProvider clock)
    {
        var action = http.Request.Query["action"].FirstOrDefault() ?? (await current.FindAsync(http.RequestAborted) is null ? "authenticate" : Register);
        var begun = catalog.Find(id)?.Type != SignInProvider.WebAuthn ? SignInErrors.UnknownProvider : action switch
        {
            Register => await sender.Send(new BeginPasskeyEnrolment(), http.RequestAborted),
            "authenticate" => await sender.Send(new BeginPasskeySignIn(), http.RequestAborted),
            _ => RequestErrors.Validation with { Message = "The action is register or authenticate." },
        };
        if (begun.Error is { } error) return new JsonReply(new { error = error.Message, code = error.Code }, StatusCodes.Status400BadRequest);

        jar.Set(http.Response, CookieName(jar), begun.Value.Ceremony, clock.GetUtcNow().AddMinutes(15));
        return new JsonReply(new { action, begun.Value.Options });
    }

    /// <summary>The protocol sends no CSRF token here. The ceremony's cookie, which another site cannot send, does its work.</summary>
    public override Task<IResult> CallbackAsync(HttpContext http, SignInProvider provider) => HttpMethods.IsPost(http.Request.Method)
        ? AuthJsPost.ReceiveAsync(http, FinishAsync, needsToken: form => form.ContainsKey(PostedForm.OwnPageField))
        : WrongMethod(http);

    private async Task<IResult> FinishAsync(PostedForm post)
    {
        var ceremony = (post.IsFromOwnPage ? post.Form.Find("ceremony") : CookieJar.Find(post.Http.Request, CookieName(jar))) ?? "";
        var credential = JsonSerializer.SerializeToElement(post.Form.Find("data") ?? post.Form.Find("credential"));
        if (post.Form.Find("action") != Register) return await browser.SendAsync(post, new SignInWithPasskey(ceremony, credential, post.Remember), SignInProvider.WebAuthn);

        var added = await sender.Send(new AddPasskey(ceremony, credential), post.Http.RequestAborted);
        return added.Error is { } error ? replies.Refuse(post, error, SignInProvider.WebAuthn) : AuthJsReplies.Redirect(post.Http, post.CallbackUrl);
    }

    private static string CookieName(CookieJar jar) => jar.SecureName("authjs.challenge");
}
