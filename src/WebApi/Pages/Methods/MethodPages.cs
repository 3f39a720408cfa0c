using Auth.Application.Accounts;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.Pages.Methods;

/// <summary>The page for a user's second factors and linked accounts.</summary>
internal static class MethodPages
{
    public const string Security = "account/security";

    public static void MapMethodPages(this PageRoutes pages)
    {
        var security = pages.Add<SecurityPage, GetMySignInMethods>(Security);
        pages.Form<BeginTotp>("account/totp", security, TotpPage.For("account/totp/confirm"));
        pages.Form<ConfirmTotp>("account/totp/confirm", TotpPage.Again("account/totp/confirm", otherwise: security), ShowCodes);
        pages.Form<RemoveTotp>("account/totp/remove", security, then: Security, notice: "removed");
        pages.Form<ReplaceRecoveryCodes>("account/recovery-codes", security, ShowCodes);
        pages.Form<UnlinkAccount>("account/links/{id}/remove", security, then: Security, notice: "removed");
    }

    /// <summary>What follows a new factor. Only a user's first one comes with recovery codes.</summary>
    public static IResult Added(IReadOnlyList<string>? recoveryCodes, PostedForm post) =>
        recoveryCodes is null ? PageRoutes.Back(post.Http, Security, "added") : ShowCodes(new RecoveryCodeList(recoveryCodes), post);

    private static IResult ShowCodes(object? codes, PostedForm post) => new PageResult<RecoveryCodesPage>(codes);
}
