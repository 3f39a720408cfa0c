using Auth.Application.MagicLinks;
using Auth.Application.SignIn;
using Auth.Domain.Tokens;
using Auth.Domain.Users;
using Auth.WebApi.Api;
using Auth.WebApi.Modules;

namespace Auth.WebApi.MagicLinks;

/// <summary>Sign-in by a mailed link.</summary>
internal sealed class MagicLinksModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Settings<MagicLinkSettings>("MagicLink")
        .SignInMethod<MagicLinkMethod>()
        .SignInFlow<MagicLinkFlow, MagicLinkForm>(provider => provider.Type == SignInProvider.Email)
        .Api(api =>
        {
            api.Post<RequestMagicLink>("magic-links", "Mail a sign-in link", 202).Fails(MagicLinkSettings.Disabled);
            api.SignIn<SignInWithMagicLink>("magic-links/complete", "Sign in with a mailed link")
                .Fails(MagicLinkSettings.Disabled, TokenErrors.Invalid, TokenErrors.Expired, UserErrors.EmailTaken, UserErrors.RegistrationDisabled);
        });
}
