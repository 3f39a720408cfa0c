using Auth.Application.Admin;
using Auth.Application.Audit;
using Auth.Application.Passwords;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Auth.WebApi.Api;
using Auth.WebApi.Http;

namespace Auth.WebApi.Admin;

internal static class AdminApi
{
    public static void Map(CommandRoutes api)
    {
        api.Get<ListUsers>("admin/users", "Search and page users")
            .RefusingFilters("It takes search, contains, role, banned, unverified, secondFactor, after and limit.");
        api.Post<CreateUser>("admin/users", "Create a user", 201).RefusingWishes(
            ["id", "ban", "banned", "isbanned", "disabled", "role", "admin", "isadmin", "passwordhash", "hashedpassword"],
            "It takes email, username, name, password, roles, emailVerified and fields.")
            .Fails(UserErrors.EmailTaken, UserErrors.UsernameTaken, PasswordErrors.Busy);
        api.Get<GetUser>("admin/users/{id}", "Read a user, with their sign-in methods and sessions").Fails(UserErrors.NotFound);
        api.Patch<EditUser>("admin/users/{id}", "Edit a user").WithMetadata(new InputCheck(UserEditCheck.CheckAsync))
            .Fails(UserErrors.EmailTaken, UserErrors.UsernameTaken, UserErrors.LoginRequired);
        api.Delete<DeleteUser>("admin/users/{id}", "Delete a user")
            .RefusingWishes(["soft", "dry", "dryrun"], "A deletion is final. A ban can be lifted.")
            .Fails(UserErrors.LastAdmin);
        api.Put<SetUserRoles>("admin/users/{id}/roles", "Set a user's roles")
            .RefusingWishes([.. IgnoredInput.Expiries, "add", "append", "merge", "remove"], "It replaces all of the roles, until they are set again.")
            .Fails(UserErrors.LastAdmin);
        api.Put<SetUserPassword>("admin/users/{id}/password", "Set a user's password").Fails(UserErrors.ManagedElsewhere, PasswordErrors.Busy);
        api.Post<ForcePasswordReset>("admin/users/{id}/password-reset", "Remove the password and mail a reset link")
            .Fails(UserErrors.ManagedElsewhere, ForcePasswordResetHandler.NoEmail);
        api.Post<BanUser>("admin/users/{id}/ban", "Ban a user")
            .RefusingWishes(IgnoredInput.Expiries, "A ban lasts until it is lifted.")
            .Fails(UserErrors.LastAdmin);
        api.Delete<UnbanUser>("admin/users/{id}/ban", "Lift a ban");
        api.Delete<EndUserSessions>("admin/users/{id}/sessions", "End a user's sessions")
            .RefusingWishes(IgnoredInput.SomeOfThem, "It ends all of the user's sessions.");
        api.Delete<RemoveSecondFactors>("admin/users/{id}/second-factors", "Remove a user's second factors")
            .RefusingWishes(IgnoredInput.SomeOfThem, "It removes all of the user's second factors.")
            .Fails(SecondFactorErrors.NotEnrolled);
        api.Delete<ClearThrottle>("admin/users/{id}/throttle", "Forget a user's wrong passwords and codes");
        api.Delete<EndEverySession>("admin/sessions", "End everyone's sessions")
            .RefusingFilters("It signs everyone out. For one user, delete admin/users/{id}/sessions.");

        api.Get<ListAudit>("admin/audit", "Filter and page the audit log")
            .RefusingFilters("It takes userId, type, actor, address, from, until, after and limit.");
        api.Get<CountSignIns>("admin/sign-ins", "Count sign-ins and failures by day").RefusingFilters("It takes days.");
    }
}
