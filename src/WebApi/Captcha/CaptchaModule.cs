using Auth.Application.Bots;
using Auth.Infrastructure.Captcha;
using Auth.Infrastructure.Settings;
using Auth.WebApi.Modules;
using Auth.WebApi.Pages.Rendering;

namespace Auth.WebApi.Captcha;

/// <summary>Turnstile, hCaptcha or reCAPTCHA, as the check for the commands that bots would abuse.</summary>
internal sealed class CaptchaModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Services((services, configuration) =>
    {
        var settings = configuration.ReadSettings<CaptchaSettings>("Captcha");
        if (settings.Provider is not null) services.AddSingleton(settings).AddSingleton<IBotCheck, SiteVerify>().AddSingleton(new BotCheckPart(typeof(CaptchaWidget)));
    });
}
