using Auth.Application.Passkeys;
using Auth.Application.SignIn;
using Auth.Application.Site;
using Auth.Domain.Passkeys;
using Auth.Domain.SecondFactors;
using Auth.Domain.Users;
using Auth.Infrastructure.Passkeys;
using Auth.WebApi.Api;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Methods;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.Passkeys;

/// <summary>WebAuthn: passkeys that sign in alone, and security keys as a second factor.</summary>
internal sealed class PasskeysModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module
        .Settings<PasskeySettings>("Passkeys")
        .Services(PasskeyServices.Add)
        .SignInMethod<PasskeyMethod>()
        .SignInFlow<PasskeyFlow, PasskeyForm>(provider => provider.Type == SignInProvider.WebAuthn)
        .SignInErrors(PasskeyErrors.Invalid)
        .SecondFactor<SecurityKeys>()
        .Section<SecurityPage, KeysSection>()
        .Section<SecondFactorPage, KeyStepSection>()
        .Api(MapApi)
        .Pages(MapPages)
        .Routes(site => site.MapGet("webauthn-options/{id}", PasskeyFlow.OptionsAsync))
        .Warning(ForeignParty);

    private static void MapApi(CommandRoutes api)
    {
        api.Post<BeginPasskeySignIn>("sessions/passkey/options", "Begin a sign-in with a passkey").Fails(PasskeyErrors.Disabled);
        api.SignIn<SignInWithPasskey>("sessions/passkey", "Sign in with a passkey").Fails(PasskeyErrors.Disabled, PasskeyErrors.Invalid);
        api.Post<BeginSecurityKey>("sessions/second-factor/security-key/options", "Begin the step with a security key")
            .Fails(SecondFactorErrors.InvalidChallenge, SecondFactorErrors.NotEnrolled);
        api.SignIn<CompleteSecurityKey>("sessions/second-factor/security-key", "Finish a sign-in with a security key")
            .Fails(SecondFactorErrors.InvalidChallenge, PasskeyErrors.Invalid);

        api.Post<BeginPasskeyEnrolment>("me/passkeys/options", "Begin to enrol a passkey or security key")
            .Fails(PasskeyErrors.Disabled, PasskeyErrors.TooMany, UserErrors.ManagedElsewhere);
        api.Post<AddPasskey>("me/passkeys", "Finish the enrolment", 201).Fails(PasskeyErrors.NotEnrolled, PasskeyErrors.TooMany);
        api.Patch<RenamePasskey>("me/passkeys/{id}", "Rename a passkey").Fails(PasskeyErrors.NotFound);
        api.Delete<RemovePasskey>("me/passkeys/{id}", "Remove a passkey")
            .Fails(PasskeyErrors.NotFound, UserErrors.LastSignInMethod, SecondFactorErrors.Compulsory);
    }

    private static void MapPages(PageRoutes pages)
    {
        var security = pages[MethodPages.Security];
        pages.SecondStep<CompleteSecurityKey>("second-factor/key");
        pages.Form<BeginPasskeyEnrolment>("account/passkeys/new", security, (ceremony, _) => new PageResult<AddPasskeyPage>(ceremony));
        pages.Form<AddPasskey>("account/passkeys", security, (added, post) => MethodPages.Added((added as AddedPasskey)?.RecoveryCodes, post));
        pages.Form<RenamePasskey>("account/passkeys/{id}/rename", security, then: MethodPages.Security, notice: "saved");
        pages.Form<RemovePasskey>("account/passkeys/{id}/remove", security, then: MethodPages.Security, notice: "removed");
    }

    private static string? ForeignParty(IServiceProvider services) =>
        services.GetRequiredService<PasskeySettings>().RelyingPartyId is { } party && !services.GetRequiredService<PublicUrl>().LiesUnder(party)
            ? "Auth__Passkeys__RelyingPartyId is neither the host of AUTH_URL nor a parent domain of it, so browsers will refuse passkeys on our pages."
            : null;
}
