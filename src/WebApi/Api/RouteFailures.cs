using System.Reflection;
using Auth.Application.Access;
using Auth.Application.Bots;
using Auth.Application.Hooks;
using Auth.Application.Passwords;
using Auth.Application.Requests;
using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Domain.Results;
using Auth.Domain.SecondFactors;
using Auth.Domain.Sessions;
using Auth.Domain.Users;
using Auth.WebApi.Cookies;
using Auth.WebApi.Http;

namespace Auth.WebApi.Api;

/// <summary>The errors that each route can end in, for the API's document.</summary>
public static class RouteFailures
{
    /// <summary>Of a command that counts against a limit and waits for a hash.</summary>
    internal static readonly Error[] OfHashing = [Throttle.Exceeded, PasswordErrors.Busy];

    /// <summary>Of a command that makes its sender confirm that it is them.</summary>
    internal static readonly Error[] OfConfirming = [AccessErrors.ReauthenticationRequired, PasswordErrors.Wrong, SecondFactorErrors.WrongCode, .. OfHashing];

    private static readonly Error[] OfAnyRequest =
        [RequestErrors.Validation, IgnoredInput.Unknown, SessionErrors.NotSignedIn, RequestErrors.Internal, RequestErrors.Unavailable];

    private static readonly Error[] OfAnyChange =
        [RequestBody.Malformed, RequestBody.TooLarge, RequestBody.WrongType("application/json"), CrossSiteGuard.CrossSite, RequestErrors.Conflict];

    private static readonly Error[] OfAnySignIn =
    [
        SecondFactorErrors.Required, SecondFactorErrors.EnrolmentRequired, SecondFactorErrors.InvalidCode, SignInErrors.Banned, SignInErrors.EmailNotVerified,
        UserErrors.ManagedElsewhere, UserErrors.DomainNotAllowed, SignInErrors.Refused() with { Kind = ErrorKind.Forbidden }, SignInHooks.Failed, Throttle.Exceeded,
    ];

    /// <summary>Names the errors of a route's own handler. Those that follow from its kind of command need no mention.</summary>
    public static RouteHandlerBuilder Fails(this RouteHandlerBuilder route, params Error[] errors) => route.WithMetadata(new Named(errors));

    internal static IEnumerable<Error> Of(Type command, bool isGet, IList<object> metadata)
    {
        (bool Applies, Error[] Errors)[] kinds =
        [
            (true, [.. metadata.OfType<Named>().SelectMany(named => named.Errors)]),
            (command.IsAssignableTo(typeof(ISignInCommand)), OfAnySignIn),
            (command.GetProperty(nameof(IRequiresCaptcha.Captcha)) is not null, BotErrors.All),
            (command.IsAssignableTo(typeof(SensitiveChange)), OfConfirming),
            (command.IsAssignableTo(typeof(IChangesUser)), [UserErrors.NotFound]),
            (command.IsDefined(typeof(RequiresRoleAttribute)), [AccessErrors.Forbidden, AccessErrors.WrongScope]),
            (command.IsDefined(typeof(RequiresScopeAttribute)), [AccessErrors.WrongScope]),
            (command.IsDefined(typeof(RequiresRecentSignInAttribute)), [AccessErrors.SignInAgain]),
            (true, OfAnyRequest),
            (true, isGet ? [Fields.Repeated] : OfAnyChange),
        ];
        return kinds.Where(kind => kind.Applies).SelectMany(kind => kind.Errors).DistinctBy(error => (error.Kind, error.Code));
    }

    private sealed record Named(Error[] Errors);
}
