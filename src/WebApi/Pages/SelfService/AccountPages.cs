using Auth.Application.Audit;
using Auth.Application.Emails;
using Auth.Application.Passwords;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Users;
using Auth.WebApi.Cookies;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.Visitor;

namespace Auth.WebApi.Pages.SelfService;

internal static class AccountPages
{
    public static void MapAccountPages(this PageRoutes pages)
    {
        var account = pages.Add<AccountPage, GetMySignInMethods>("account");
        pages.Form<UpdateMe>("account/profile", account, then: "account", notice: "saved");
        pages.Form<ChangePassword>("account/password", account, then: "account", notice: "password");
        pages.Form<RequestEmailChange>("account/email", account, then: "account", notice: "email");
        pages.Form<RequestEmailVerification>("account/verification", account, then: "account", notice: "verification");
        pages.Form<DeleteMe>("account/delete", pages.Add<DeleteAccountPage, GetMe>("account/delete"), (_, post) =>
        {
            post.Http.RequestServices.GetRequiredService<SessionCookies>().ClearEveryForm(post.Http);
            return new PageResult<MessagePage>(new Message("Your account is deleted", "Every device is signed out."));
        });

        pages.Add<ActivityPage, ListMyActivity>("account/activity");

        var sessions = pages.Add<SessionsPage, ListMySessions>("account/sessions");
        pages.Form<EndMySession>("account/sessions/{id}/end", sessions, then: "account/sessions", notice: "ended");
        pages.Form<EndMySessions>("account/sessions/end", sessions, then: "account/sessions", notice: "ended");
    }
}
