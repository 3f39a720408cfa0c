using Auth.Application.Accounts;
using Auth.Application.Credentials;
using Auth.Application.Passwords;
using Auth.Application.SecondFactors;
using Auth.Application.SignIn;
using Auth.Application.Throttling;
using Auth.Domain.Accounts;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;

namespace Auth.WebApi.Api;

/// <summary>The routes for providers, second factors and linked accounts.</summary>
internal static class MethodApi
{
    public static void MapMethodApi(this CommandRoutes api)
    {
        api.Get<ListProviders>("providers", "List the ways to sign in, with their fields");
        api.SignIn<SignInWithProvider>("sessions/providers/{provider}", "Sign in with a credentials provider").Fails(
            SignInErrors.InvalidCredentials, SignInErrors.Refused(), SignInErrors.UnknownProvider, SignInErrors.ProviderUnavailable, PasswordErrors.Busy,
            AccountErrors.ProviderFailed, AccountErrors.NotLinked, AccountErrors.EmailRequired, AccountErrors.TooManyRoles, UserErrors.RegistrationDisabled);

        api.SignIn<CompleteSecondFactor>("sessions/second-factor", "Finish a sign-in with a code").Fails(SecondFactorErrors.InvalidChallenge);
        api.Post<InspectChallenge>("sessions/second-factor/methods", "Ask which factors can finish a sign-in").Fails(SecondFactorErrors.InvalidChallenge);
        api.Post<BeginCompulsoryTotp>("sessions/second-factor/totp", "Begin a compulsory enrolment", 201)
            .Fails(SecondFactorErrors.InvalidChallenge, SecondFactorErrors.Required);

        api.Get<GetMySignInMethods>("me/methods", "List the user's factors, passkeys and linked accounts");
        api.Post<BeginTotp>("me/totp", "Begin to enrol an authenticator app", 201);
        api.Post<ConfirmTotp>("me/totp/confirm", "Finish the enrolment with a first code").Fails(SecondFactorErrors.WrongCode, Throttle.Exceeded);
        api.Delete<RemoveTotp>("me/totp", "Remove the authenticator app").Fails(SecondFactorErrors.NotEnrolled, SecondFactorErrors.Compulsory);
        api.Post<ReplaceRecoveryCodes>("me/recovery-codes", "Replace the recovery codes").Fails(SecondFactorErrors.NotEnrolled);
        api.Delete<UnlinkAccount>("me/accounts/{id}", "Unlink an account").Fails(AccountErrors.NotFound, UserErrors.LastSignInMethod);
    }
}
