using Auth.Application.Settings;
using Auth.Application.Site;

namespace Auth.Infrastructure.Captcha;

/// <summary>What differs between the services, which otherwise speak one protocol.</summary>
/// <param name="Global">The object that its script makes.</param>
/// <param name="Origins">Where its widget loads scripts, styles and frames from.</param>
internal sealed record CaptchaService(string Global, string ScriptUrl, string VerifyUrl, string[] Origins);

/// <summary>The section <c>Auth__Captcha</c>.</summary>
internal sealed class CaptchaSettings : ISettings
{
    private static readonly Dictionary<string, CaptchaService> Services = new(StringComparer.OrdinalIgnoreCase)
    {
        ["turnstile"] = new(
            "turnstile", "https://challenges.cloudflare.com/turnstile/v0/api.js", "https://challenges.cloudflare.com/turnstile/v0/siteverify", ["https://challenges.cloudflare.com"]),
        ["hcaptcha"] = new("hcaptcha", "https://js.hcaptcha.com/1/api.js", "https://api.hcaptcha.com/siteverify", ["https://hcaptcha.com", "https://*.hcaptcha.com"]),
        ["recaptcha"] = new(
            "grecaptcha",
            "https://www.google.com/recaptcha/api.js",
            "https://www.google.com/recaptcha/api/siteverify",
            ["https://www.google.com/recaptcha/", "https://www.gstatic.com/recaptcha/", "https://recaptcha.google.com/recaptcha/"]),
    };

    public string? Provider { get; init; }

    public string SiteKey { get; init; } = "";

    public string Secret { get; init; } = "";

    public int AfterFailures { get; init; } = 3;

    public string? ScriptUrl { get; init; }

    public string? VerifyUrl { get; init; }

    public CaptchaService Service => Services[Provider!] is var usual && ScriptUrl is not null
        ? usual with { ScriptUrl = ScriptUrl, VerifyUrl = VerifyUrl ?? usual.VerifyUrl, Origins = [.. usual.Origins, WebUrl.OriginOf(new Uri(ScriptUrl))] }
        : usual with { VerifyUrl = VerifyUrl ?? usual.VerifyUrl };

    public IEnumerable<string> Problems()
    {
        if (Provider is null && SiteKey + Secret == "") yield break;

        if (!Services.ContainsKey(Provider ?? "")) yield return "Provider must be turnstile, hcaptcha or recaptcha.";
        if (SiteKey == "") yield return "SiteKey is required.";
        if (Secret == "") yield return "Secret is required.";
        if (AfterFailures is < 0 or > 100) yield return "AfterFailures must be from 0 to 100.";
        if (ScriptUrl is not null && !WebUrl.IsPrivate(ScriptUrl)) yield return $"ScriptUrl {WebUrl.PrivateRule}";
        if (VerifyUrl is not null && !WebUrl.IsPrivate(VerifyUrl)) yield return $"VerifyUrl {WebUrl.PrivateRule}";
    }
}
