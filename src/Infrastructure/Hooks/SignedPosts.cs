using System.Globalization;
using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Auth.Application.Hooks;

namespace Auth.Infrastructure.Hooks;

/// <summary>The answer to a signed post.</summary>
public sealed record SignedReply(HttpStatusCode Status, string Body);

/// <summary>Posts JSON with the headers of Standard Webhooks, to URLs that the operator configured.</summary>
public sealed class SignedPosts(TimeProvider clock) : IDisposable
{
    // A redirect would carry the signed body, and perhaps a password, to an address that nobody configured.
    private readonly HttpClient _http = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, PooledConnectionLifetime = TimeSpan.FromMinutes(2) })
    {
        MaxResponseContentBufferSize = 64 * 1024,
    };

    public async Task<SignedReply> SendAsync(string url, string secret, string id, object message, TimeSpan timeLimit, CancellationToken ct)
    {
        var (body, timestamp) = (JsonSerializer.Serialize(message, JsonSerializerOptions.Web), clock.GetUtcNow().ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture));
        var signature = HMACSHA256.HashData(WebhookSecret.Decode(secret)!, Encoding.UTF8.GetBytes($"{id}.{timestamp}.{body}"));
        using var request = new HttpRequestMessage(HttpMethod.Post, url)
        {
            Content = new StringContent(body, new MediaTypeHeaderValue("application/json")),
            Headers = { { "webhook-id", id }, { "webhook-timestamp", timestamp }, { "webhook-signature", $"v1,{Convert.ToBase64String(signature)}" } },
        };

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(timeLimit);
        using var response = await _http.SendAsync(request, limit.Token);
        return new SignedReply(response.StatusCode, await response.Content.ReadAsStringAsync(limit.Token));
    }

    public void Dispose() => _http.Dispose();
}
