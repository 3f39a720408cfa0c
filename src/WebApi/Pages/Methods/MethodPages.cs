using Auth.Application.Accounts;
using Auth.Application.Passkeys;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Http;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;
using MediatR;

namespace Auth.WebApi.Pages.Methods;

/// <summary>The pages for second factors, passkeys and linked accounts.</summary>
internal static class MethodPages
{
    private const string Security = "account/security";

    public static void MapMethodPages(this PageRoutes pages)
    {
        var step = pages.Add("second-factor", ShowStepAsync);
        pages.Form<CompleteSecondFactor>("second-factor", step, Finish);
        pages.Form<CompleteSecurityKey>("second-factor/key", step, Finish);
        pages.Form<BeginCompulsoryTotp>("second-factor/totp", step, TotpPage.For("second-factor/totp/confirm"));
        pages.Form<CompleteSecondFactor>("second-factor/totp/confirm", TotpPage.Again("second-factor/totp/confirm", otherwise: step), Finish);

        var security = pages.Add<SecurityPage, GetMySignInMethods>(Security);
        pages.Form<BeginTotp>("account/totp", security, TotpPage.For("account/totp/confirm"));
        pages.Form<ConfirmTotp>("account/totp/confirm", TotpPage.Again("account/totp/confirm", otherwise: security), ShowCodes);
        pages.Form<RemoveTotp>("account/totp/remove", security, then: Security, notice: "removed");
        pages.Form<ReplaceRecoveryCodes>("account/recovery-codes", security, ShowCodes);

        pages.Form<BeginPasskeyEnrolment>("account/passkeys/new", security, (ceremony, _) => new PageResult<AddPasskeyPage>(ceremony));
        pages.Form<AddPasskey>("account/passkeys", security, (added, post) =>
            added is AddedPasskey { RecoveryCodes: { } codes } ? ShowCodes(new RecoveryCodeList(codes), post) : PageRoutes.Back(post.Http, Security, "added"));
        pages.Form<RenamePasskey>("account/passkeys/{id}/rename", security, then: Security, notice: "saved");
        pages.Form<RemovePasskey>("account/passkeys/{id}/remove", security, then: Security, notice: "removed");
        pages.Form<UnlinkAccount>("account/links/{id}/remove", security, then: Security, notice: "removed");
    }

    private static async Task<IResult> ShowStepAsync(HttpContext http, Error? error, Fields? form)
    {
        var (services, ct) = (http.RequestServices, http.RequestAborted);
        var (sender, challenge) = (services.GetRequiredService<ISender>(), services.GetRequiredService<BrowserSignIn>().HeldChallenge(http.Request) ?? "");
        var factors = await sender.Send(new InspectChallenge(challenge), ct);
        if (factors.Error is not null)
        {
            return new PageResult<MessagePage>(new Message("Sign in again", SecondFactorErrors.InvalidChallenge.Message)) { Status = StatusCodes.Status400BadRequest };
        }

        var key = factors.Value.SecurityKey ? (await sender.Send(new BeginSecurityKey(challenge), ct)).UntypedValue as PasskeyCeremony : null;
        var facts = new SecondFactorPage.Facts(challenge, factors.Value.Totp, key) { IsPasskey = factors.Value.Passkey };
        return new PageResult<SecondFactorPage>(facts) { Error = error, Form = form };
    }

    private static IResult Finish(object? started, AuthJsPost post) =>
        post.Http.RequestServices.GetRequiredService<BrowserSignIn>().Finish(post, (SessionStarted)started!);

    private static IResult ShowCodes(object? codes, AuthJsPost post) => new PageResult<RecoveryCodesPage>(codes);
}
