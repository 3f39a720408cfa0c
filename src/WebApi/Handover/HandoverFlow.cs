using Auth.Application.Handover;
using Auth.Application.Sessions;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;
using MediatR;

namespace Auth.WebApi.Handover;

/// <summary>A browser's way from an application, through any sign-in, and back with a code.</summary>
internal sealed class HandoverFlow(
    ISender sender,
    CurrentSession current,
    HandoverSettings settings,
    OriginSettings origins,
    ProviderCatalog catalog,
    CrossSiteGuard guard,
    CookieJar jar,
    SessionCookies cookies,
    PublicUrl url,
    TimeProvider clock)
{
    /// <summary>Holds the challenge of the request for which this browser was sent to sign in.</summary>
    private string BegunCookie => jar.HostName("auth.handover");

    public async Task<IResult> OpenAsync(HttpContext http)
    {
        var query = Fields.OfQuery(http.Request);
        var request = HandoverRequest.Of(query.Error is null ? query.Value : []);
        if ((query.Error?.Message ?? request.Problem(settings)) is { } problem) return Refuse(problem);
        if (await current.FindAsync(http.RequestAborted) is null) return await SignInAsync(http, request, query.Value.Find("provider"));

        var needsNoConsent = CookieJar.Find(http.Request, BegunCookie) == request.Command.CodeChallenge && HasKnownOwner(request.Command.RedirectUri);
        return needsNoConsent ? await HandOverAsync(http, request) : new PageResult<HandoverPage>(request);
    }

    public async Task<IResult> ConfirmAsync(HttpContext http)
    {
        var form = await Fields.OfBodyAsync(http.Request);
        if (form.Error is { } unreadable) return MessagePage.For(unreadable);
        if (!guard.Accepts(http.Request, form.Value)) return MessagePage.For(CrossSiteGuard.StaleForm);

        var request = HandoverRequest.Of(form.Value);
        return request.Problem(settings) is { } problem ? Refuse(problem) : await HandOverAsync(http, request);
    }

    /// <summary>Never a redirect, since the callback may be the part that is wrong.</summary>
    private static PageResult<MessagePage> Refuse(string problem) =>
        new(new Message("This application cannot sign you in", $"Its request has a mistake: {problem}")) { Status = StatusCodes.Status400BadRequest };

    /// <summary>Any program on a device can claim a custom scheme or a port, so for those the user must agree (RFC 8252, section 8.6).</summary>
    private bool HasKnownOwner(string callback) =>
        WebUrl.Parse(callback) is { } site && (site.Scheme == Uri.UriSchemeHttps || CommaList.Split(origins.Cors).Contains(WebUrl.OriginOf(site)));

    private async Task<IResult> SignInAsync(HttpContext http, HandoverRequest request, string? providerId)
    {
        var provider = catalog.Find(providerId);
        if (providerId is not null && provider is not { Type: SignInProvider.OAuth or SignInProvider.Oidc }) return Refuse("provider is no OAuth provider of this server.");

        var here = url.To(HandoverRequest.Route, request.Parameters);
        jar.Set(http.Response, BegunCookie, request.Command.CodeChallenge, clock.GetUtcNow().AddMinutes(30));
        return provider is null
            ? Results.Redirect(url.To("signin", ("callbackUrl", here)))
            : await SignInRoutes.FlowOf(provider, http).BeginAsync(new PostedForm(http, [], here), provider);
    }

    private async Task<IResult> HandOverAsync(HttpContext http, HandoverRequest request)
    {
        var code = await sender.Send(request.Command, http.RequestAborted);
        if (code.Error is not null) return await SignInAsync(http, request, providerId: null);

        cookies.ClearEveryForm(http);
        jar.Delete(http.Response, BegunCookie);
        return Results.Redirect(request.Answer("code", code.Value, url));
    }
}
