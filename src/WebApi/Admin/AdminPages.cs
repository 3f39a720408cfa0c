using Auth.Application.Admin;
using Auth.Application.Audit;
using Auth.WebApi.Pages.Admin;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.Admin;

internal static class AdminPages
{
    private const string OneUser = "admin/users/{id}";

    public static void Map(PageRoutes pages)
    {
        pages.Add<OverviewPage, CountSignIns>("admin");
        pages.Add<AuditPage, ListAudit>("admin/audit");
        pages.Form<EndEverySession>("admin/end-every-session", pages.Add<UsersPage, ListUsers>("admin/users"), then: "signin", notice: "everyone");
        pages.Form<CreateUser>("admin/new-user", pages.AddFormPage<NewUserPage, CreateUser>("admin/new-user"),
            (created, post) => PageRoutes.Back(post.Http, UserPage.RouteOf(((ManagedUser)created!).Id), "added"));

        var user = pages.Add<UserPage, GetUser>(OneUser);
        pages.Form<EditUser>($"{OneUser}/profile", user, then: OneUser, notice: "saved");
        pages.Form<SetUserRoles>($"{OneUser}/roles", user, then: OneUser, notice: "saved");
        pages.Form<SetUserPassword>($"{OneUser}/password", user, then: OneUser, notice: "saved");
        pages.Form<ForcePasswordReset>($"{OneUser}/reset", user, then: OneUser, notice: "done");
        pages.Form<BanUser>($"{OneUser}/ban", user, then: OneUser, notice: "done");
        pages.Form<UnbanUser>($"{OneUser}/unban", user, then: OneUser, notice: "done");
        pages.Form<EndUserSessions>($"{OneUser}/end-sessions", user, then: OneUser, notice: "done");
        pages.Form<RemoveSecondFactors>($"{OneUser}/remove-second-factors", user, then: OneUser, notice: "removed");
        pages.Form<ClearThrottle>($"{OneUser}/clear-throttle", user, then: OneUser, notice: "done");
        pages.Form<DeleteUser>($"{OneUser}/delete", user, then: "admin/users", notice: "removed");
    }
}
