using Auth.Application.Passwords;
using Auth.Application.Site;
using Auth.Application.Throttling;
using Auth.Infrastructure.Mail;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Settings;
using Auth.WebApi.Cookies;

namespace Auth.WebApi.Hosting;

/// <summary>Settings that are allowed, but unwise in production or probably not what was meant.</summary>
internal static class StartupWarnings
{
    public static IEnumerable<string> Of(IServiceProvider services)
    {
        T Get<T>() where T : notnull => services.GetRequiredService<T>();

        if (Get<ServerSecrets>().Weakness is { } weakness) yield return weakness;
        if (Get<PasswordSettings>().BcryptCost < PasswordSettings.LowestSafeCost)
        {
            yield return "Auth__Passwords__BcryptCost is below 10, which is fit for tests only.";
        }

        if (!Get<ThrottlingSettings>().Enabled) yield return "Auth__Throttling__Enabled is false, so attempts at passwords and codes are not rate-limited.";

        var url = Get<PublicUrl>();
        if (!WebUrl.IsPrivate(url.Origin)) yield return "AUTH_URL is not https, so passwords travel unencrypted.";
        if (Get<CookieSettings>().Domain is { } domain && !url.LiesUnder(domain))
        {
            yield return "Auth__Cookies__Domain is neither the host of AUTH_URL nor a parent domain of it, so browsers will refuse the session cookie.";
        }

        if (Get<IMailTransport>() is FileTransport && !new Uri(url.Origin).IsLoopback)
        {
            yield return "EMAIL_SERVER is not set, so mail is written to files, and nobody receives a link to verify an email address or reset a password.";
        }

        var ofModules = Get<ServerModules>().All.SelectMany(module => module.Warnings).Select(find => find(services));
        foreach (var warning in ofModules.OfType<string>()) yield return warning;
        foreach (var warning in Get<SettingsNotes>().Warnings) yield return warning;
    }
}
