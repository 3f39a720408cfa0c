using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using Auth.Application.Bots;
using Auth.Domain.Results;
using Microsoft.Extensions.Logging;

namespace Auth.Infrastructure.Captcha;

/// <summary>Asks the service whether it issued a token. Anything but a clear yes refuses the request.</summary>
internal sealed partial class SiteVerify(CaptchaSettings settings, ILogger<SiteVerify> logger) : IBotCheck, IDisposable
{
    /// <summary>Google's advice for reCAPTCHA v3, which calls every well-formed token a success.</summary>
    private const double LowestScore = 0.5;

    private static readonly string[] NotTheVisitorsFault =
        ["missing-input-secret", "invalid-input-secret", "sitekey-secret-mismatch", "not-using-dummy-passcode", "internal-error"];

    private readonly HttpClient _http = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, PooledConnectionLifetime = TimeSpan.FromMinutes(2) })
    {
        Timeout = TimeSpan.FromSeconds(5),
        MaxResponseContentBufferSize = 64 * 1024,
    };

    public int AfterFailures => settings.AfterFailures;

    public async Task<Error?> VerifyAsync(string token, IPAddress? address, CancellationToken ct)
    {
        Dictionary<string, string> fields = new() { ["secret"] = settings.Secret, ["response"] = token };
        if (address is not null) fields["remoteip"] = address.ToString();

        // One hCaptcha secret serves all of an account's sites, and a token from an easier one must not count.
        if (settings.Service.Global == "hcaptcha") fields["sitekey"] = settings.SiteKey;
        try
        {
            using var form = new FormUrlEncodedContent(fields);
            using var response = await _http.PostAsync(settings.Service.VerifyUrl, form, ct);

            // Turnstile gives some of its verdicts with the status 400.
            if (response.StatusCode != HttpStatusCode.BadRequest) response.EnsureSuccessStatusCode();
            return Judge(JsonSerializer.Deserialize<Verdict>(await response.Content.ReadAsByteArrayAsync(ct), JsonSerializerOptions.Web));
        }
        catch (Exception exception) when (exception is HttpRequestException or JsonException or OperationCanceledException && !ct.IsCancellationRequested)
        {
            return Outage(exception is JsonException ? "Its answer is not the expected JSON. Check Auth__Captcha__VerifyUrl." : exception.Message);
        }
    }

    public void Dispose() => _http.Dispose();

    private Error? Judge(Verdict? verdict) =>
        verdict?.Success is null ? Outage("Its answer is not the expected JSON. Check Auth__Captcha__VerifyUrl.")
        : verdict.Errors?.Intersect(NotTheVisitorsFault).FirstOrDefault() is { } fault ? Outage($"It says {fault}. Check Auth__Captcha__Secret and Auth__Captcha__SiteKey.")
        : verdict.Success == false || (settings.Service.Global == "grecaptcha" && verdict.Score < LowestScore) ? BotErrors.Failed
        : null;

    private Error Outage(string reason)
    {
        LogOutage(reason);
        return BotErrors.Unavailable;
    }

    [LoggerMessage(LogLevel.Error, "The CAPTCHA service failed, so a request was refused. {Reason}")]
    private partial void LogOutage(string reason);

    private sealed record Verdict(bool? Success, double? Score, [property: JsonPropertyName("error-codes")] string[]? Errors);
}
