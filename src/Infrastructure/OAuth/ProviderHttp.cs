using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using Auth.Domain.Text;

namespace Auth.Infrastructure.OAuth;

/// <summary>Calls one provider, within its time limit and a limit on size.</summary>
internal sealed class ProviderHttp(TimeSpan timeLimit) : IDisposable
{
    // A redirect would carry a secret or a token to an address that nobody configured.
    private readonly HttpClient _http = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        AutomaticDecompression = DecompressionMethods.All,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
    })
    {
        Timeout = timeLimit,
        MaxResponseContentBufferSize = 1024 * 1024,
        DefaultRequestHeaders = { { "User-Agent", "auth-server" }, { "Accept", "application/json" } },
    };

    /// <param name="what">Names the endpoint in the reason for a failure.</param>
    public async Task<JsonElement> GetAsync(string what, string url, CancellationToken ct, string? accessToken = null, bool byPost = false)
    {
        using var request = new HttpRequestMessage(byPost ? HttpMethod.Post : HttpMethod.Get, url);
        if (accessToken is not null) request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", accessToken);
        return await SendAsync(what, request, ct);
    }

    /// <summary>A JSON object or array.</summary>
    public async Task<JsonElement> SendAsync(string what, HttpRequestMessage request, CancellationToken ct)
    {
        try
        {
            using var response = await _http.SendAsync(request, ct);
            var text = Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync(ct));

            // A signed profile comes straight from the provider, and is worth as much as an unsigned one.
            var json = response.Content.Headers.ContentType?.MediaType == "application/jwt" ? ProviderJson.JwtPart(text.Trim(), 1) : ProviderJson.Parse(text);
            if (!response.IsSuccessStatusCode) throw new ProviderException($"The {what} answered {(int)response.StatusCode}{ErrorIn(json)}.");
            return json.ValueKind is JsonValueKind.Object or JsonValueKind.Array ? json : throw new ProviderException($"The {what} did not answer with JSON.");
        }
        catch (HttpRequestException exception)
        {
            throw new ProviderException($"The {what} cannot be reached: {exception.GetBaseException().Message}");
        }
        catch (OperationCanceledException) when (!ct.IsCancellationRequested)
        {
            throw new ProviderException($"The {what} did not answer in time.");
        }
    }

    /// <summary>The error's code alone, since its description often repeats the code or the token that it refuses.</summary>
    public static string ErrorIn(JsonElement answer) => UnicodeText.Tidy(answer.Text("error"), 64) is { } error ? $" ({error})" : "";

    public void Dispose() => _http.Dispose();
}
