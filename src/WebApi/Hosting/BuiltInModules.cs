using Auth.WebApi.Modules;

namespace Auth.WebApi.Hosting;

internal static class BuiltInModules
{
    /// <summary>The ways to sign in stand in the order in which the sign-in page shows them.</summary>
    public static IAuthModule[] All =>
    [
        new HttpProvider.HttpProviderModule(),
        new Ldap.LdapModule(),
        new OAuth.OAuthModule(),
        new Passkeys.PasskeysModule(),
        new Ethereum.EthereumModule(),
        new MagicLinks.MagicLinksModule(),
        new EmailCodes.EmailCodesModule(),
        new Invitations.InvitationsModule(),
        new Captcha.CaptchaModule(),
        new Breaches.BreachesModule(),
        new BrowserNotices.BrowserNoticesModule(),
        new Languages.LanguagesModule(),
        new PersonalData.PersonalDataModule(),
        new Webhooks.WebhooksModule(),
        new Admin.AdminModule(),
        new ApiKeys.ApiKeysModule(),
        new Applications.ApplicationsModule(),
        new AccessTokens.AccessTokensModule(),
        new Handover.HandoverModule(),
        new DataKeys.DataKeysModule(),
        new Import.ImportModule(),
        new Export.ExportModule(),
        new ForwardAuth.ForwardAuthModule(),
    ];
}
