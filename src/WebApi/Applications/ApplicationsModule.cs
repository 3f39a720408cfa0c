using Auth.Application.Access;
using Auth.Application.Applications;
using Auth.Application.Passwords;
using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Application.Users;
using Auth.Domain.SecondFactors;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using Auth.Infrastructure.Applications;
using Auth.WebApi.Api;
using Auth.WebApi.Http;
using Auth.WebApi.Modules;

namespace Auth.WebApi.Applications;

/// <summary>The server's side of <c>withAuthServer()</c>, for an application that keeps its own Auth.js.</summary>
internal sealed class ApplicationsModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Services(services => services.AddScoped<Adoptions>().AddScoped<ApplicationUsers>().AddScoped<LiveSessions>())
        .Tables<ApplicationTables>()
        .Middleware(RelayHeaders.ReadAsync)
        .Api(MapApi);

    private static void MapApi(CommandRoutes api)
    {
        api.Post<BeginApplicationAttempt>("application/attempts", "Ask whether a guess at a password may be checked").Fails(Throttle.Exceeded);
        api.Post<SettleApplicationAttempt>("application/attempts/outcome", "Say how a guess ended");
        api.Post<ScreenApplicationSignIn>("application/sign-ins/screen", "Ask whether a sign-in would be refused")
            .Fails(SignInErrors.Banned, SecondFactorErrors.Required);
        SignIn<StartApplicationSession>(api, "application/sessions", "Start a session on the application's word");
        SignIn<SignInForApplication>(api, "application/sessions/password", "Start a session with a password")
            .Fails(SignInErrors.InvalidCredentials, PasswordErrors.Busy);
        api.Post<CheckApplicationSession>("application/sessions/check", "Check a session, or adopt it").Fails(SessionErrors.NotFound);
        api.Post<CheckApplicationSessions>("application/sessions/check-many", "Check several sessions");
        api.Post<RenameApplicationSession>("application/sessions/rename", "Give a session another handle").Fails(SessionErrors.NotFound);
        api.Post<EndApplicationSession>("application/sessions/end", "Sign out");

        api.Post<RegisterApplicationUser>("application/users", "Register a user under the application's id", 201)
            .RefusingWishes(["role", "roles", "admin", "emailverified"], "An application's key cannot set that.")
            .Fails([AccessErrors.Forbidden, ApplicationErrors.IdTaken, UserErrors.DomainNotAllowed, UserErrors.EmailTaken, UserErrors.UsernameTaken, .. RouteFailures.OfHashing]);
        api.Delete<DeleteApplicationUser>("application/users/{id}", "Delete a user").Fails(AccessErrors.Forbidden);
        api.Put<ChangeApplicationPassword>("application/users/{id}/password", "Change a user's password")
            .Fails([AccessErrors.Forbidden, UserErrors.NotFound, UserErrors.ManagedElsewhere, PasswordErrors.Wrong, .. RouteFailures.OfHashing]);
        api.Get<ListApplicationSessions>("application/users/{id}/sessions", "List a user's sessions");
        api.Delete<EndApplicationSessions>("application/users/{id}/sessions", "End a user's sessions")
            .RefusingWishes(IgnoredInput.SomeOfThem, "It takes a session's id in \"only\" or \"except\".")
            .Fails(AccessErrors.Forbidden, SessionErrors.NotFound);
    }

    /// <summary>The answer has no token: the application gets nothing that would work without it.</summary>
    private static RouteHandlerBuilder SignIn<TCommand>(CommandRoutes api, string pattern, string summary) where TCommand : ISignInCommand => api
        .Custom<TCommand>("POST", pattern, summary, (outcome, _) => new JsonReply(((SessionStarted)outcome!).User, StatusCodes.Status201Created))
        .Produces<UserView>(StatusCodes.Status201Created);
}
