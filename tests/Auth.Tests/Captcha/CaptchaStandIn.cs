using System.Collections.Concurrent;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Auth.Tests.Captcha;

/// <summary>One of the three services, as its manual describes its script and its verdicts.</summary>
internal sealed class CaptchaStandIn(string provider)
{
    public const string Secret = "the-captcha-secret";
    private const string SiteKey = "the-site-key";

    private readonly ConcurrentDictionary<string, bool> _spent = new();

    public static string Solve() => $"solved-{Guid.NewGuid():N}";

    public string[] Settings(FakeSystem host) =>
    [
        $"Auth__Captcha__Provider={provider}", $"Auth__Captcha__SiteKey={SiteKey}", $"Auth__Captcha__Secret={Secret}",
        $"Auth__Captcha__VerifyUrl={host.Url}/siteverify", $"Auth__Captcha__ScriptUrl={host.Url}/api.js",
    ];

    public IResult Answer(ReceivedPost request)
    {
        if (request.Path == "/api.js") return Results.Text(Script(), "text/javascript");

        // Only Turnstile reads JSON, and all three read a form.
        var form = request.Headers["content-type"].StartsWith("application/x-www-form-urlencoded", StringComparison.Ordinal) ? QueryHelpers.ParseQuery(request.Body) : [];
        var token = form.GetValueOrDefault("response").ToString();
        return form.GetValueOrDefault("secret") != Secret ? Refuse("invalid-input-secret", provider == "turnstile" ? 400 : 200)
            : token == "other-site" && provider == "hcaptcha" && !form.ContainsKey("sitekey") ? Results.Json(new { success = true })
            : token == "low-score" && provider == "recaptcha" ? Results.Json(new { success = true, score = 0.1 })
            : !token.StartsWith("solved-", StringComparison.Ordinal) ? Refuse("invalid-input-response")
            : !_spent.TryAdd(token, true) ? Refuse(provider == "hcaptcha" ? "already-seen-response" : "timeout-or-duplicate")
            : Results.Json(new { success = true, hostname = "localhost", challenge_ts = "2026-01-01T00:00:00Z" });
    }

    private static IResult Refuse(string code, int status = 200) =>
        Results.Json(new Dictionary<string, object> { ["success"] = false, ["error-codes"] = new[] { code } }, statusCode: status);

    private string Script() => $$"""
        window.{{(provider == "recaptcha" ? "grecaptcha" : provider)}} = { render(place, { sitekey, callback }) {
          const button = Object.assign(document.createElement("button"), { type: "button", textContent: "I am human" });
          button.addEventListener("click", () => callback(sitekey === "{{SiteKey}}" ? "solved-" + Math.random() : "wrong"));
          place.append(button);
        } };
        window[new URL(document.currentScript.src).searchParams.get("onload")]();
        """;
}
