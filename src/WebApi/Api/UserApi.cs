using Auth.Application.Access;
using Auth.Application.Audit;
using Auth.Application.Emails;
using Auth.Application.Passwords;
using Auth.Application.Sessions;
using Auth.Application.SignIn;
using Auth.Application.Users;
using Auth.Domain.Results;
using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;

namespace Auth.WebApi.Api;

/// <summary>The routes for visitors and signed-in users.</summary>
internal static class UserApi
{
    public static void MapUserApi(this CommandRoutes api)
    {
        api.Custom<RegisterUser>("POST", "users", "Register a user", Registered).Produces<UserView>(201).Produces(202)
            .Fails([UserErrors.RegistrationDisabled, UserErrors.DomainNotAllowed, UserErrors.EmailTaken, UserErrors.UsernameTaken, .. RouteFailures.OfHashing]);

        api.SignIn<SignInWithCredentials>("sessions", "Sign in with a password").Fails(SignInErrors.InvalidCredentials, PasswordErrors.Busy);
        api.Get<GetSession>("sessions/current", "Check the session");
        api.Custom<SignOut>("DELETE", "sessions/current", "Sign out", (_, _) => new SignedOut(Results.NoContent()), AlreadySignedOut).Produces(204);

        api.Get<GetMe>("me", "Read the signed-in user");
        api.Patch<UpdateMe>("me", "Edit the name, image, username or declared fields")
            .RefusingWishes(["newpassword"], "The password is changed at me/password.")
            .Fails([UserErrors.UsernameTaken, UserErrors.LoginRequired, UserErrors.ManagedElsewhere, .. RouteFailures.OfConfirming]);
        api.Delete<DeleteMe>("me", "Delete the account").Fails(UserErrors.LastAdmin);
        api.Put<ChangePassword>("me/password", "Change the password")
            .Fails([AccessErrors.ReauthenticationRequired, PasswordErrors.Wrong, UserErrors.ManagedElsewhere, .. RouteFailures.OfHashing]);
        api.Put<RequestEmailChange>("me/email", "Mail a link that moves the account to a new email address", 202)
            .Fails(UserErrors.ManagedElsewhere, UserErrors.DomainNotAllowed);
        api.Get<ListMyActivity>("me/activity", "List the user's recent activity");
        api.Get<ListMySessions>("me/sessions", "List the user's sessions");
        api.Delete<EndMySessions>("me/sessions", "End all other sessions, or all")
            .RefusingWishes(IgnoredInput.SomeOfThem, "It takes includeCurrent. For one session, delete me/sessions/{id}.");
        api.Delete<EndMySession>("me/sessions/{id}", "End one session").Fails(SessionErrors.NotFound);

        api.Post<RequestEmailVerification>("email-verifications", "Mail a verification link", 202);
        api.Post<CompleteEmailVerification>("email-verifications/complete", "Verify an email address").Fails(TokenErrors.Invalid, TokenErrors.Expired);
        api.Post<DisownRegistration>("email-verifications/disown", "Shut out whoever registered an email address")
            .Fails(TokenErrors.Invalid, TokenErrors.Expired);
        api.Post<CompleteEmailChange>("email-changes/complete", "Confirm a new email address")
            .Fails(TokenErrors.Invalid, TokenErrors.Expired, UserErrors.EmailTaken, UserErrors.DomainNotAllowed);
        api.Post<RequestPasswordReset>("password-resets", "Mail a reset link", 202);
        api.Post<CompletePasswordReset>("password-resets/complete", "Set a new password", 204)
            .Fails(TokenErrors.Invalid, TokenErrors.Expired, UserErrors.ManagedElsewhere, PasswordErrors.Busy);
    }

    private static IResult Registered(object? value, HttpContext http) =>
        value is Registration { User: { } user } ? new JsonReply(user, StatusCodes.Status201Created) : Results.Accepted();

    /// <summary>A browser without a session may still hold a challenge, or a cookie that an application would decrypt.</summary>
    private static SignedOut? AlreadySignedOut(Error error, HttpContext http) =>
        error == SessionErrors.NotSignedIn ? new SignedOut(new Problem(error)) : null;

    private sealed class SignedOut(IResult answer) : IResult
    {
        public async Task ExecuteAsync(HttpContext http)
        {
            if (HttpCaller.BearerOf(http.Request) is null) await http.RequestServices.GetRequiredService<BrowserSignOut>().ForgetAsync(http);
            await answer.ExecuteAsync(http);
        }
    }
}
