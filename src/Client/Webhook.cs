using System.Buffers.Text;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Auth.Client;

/// <summary>A signed post from the server.</summary>
/// <param name="Id">The same each time that an event is repeated.</param>
/// <param name="Type">Such as <c>user.created</c>.</param>
/// <param name="Timestamp">When it happened.</param>
/// <param name="Data">What its type carries.</param>
public sealed record Webhook(string Id, string Type, DateTimeOffset Timestamp, JsonElement Data)
{
    private const string Prefix = "whsec_";
    private const int ToleranceSeconds = 300;

    /// <summary>The user that it is about, if it is about one.</summary>
    public UserView? User => Data.ValueKind == JsonValueKind.Object && Data.TryGetProperty("user", out var user) ? user.Deserialize<UserView>(AuthServerClient.Json) : null;

    /// <summary>Reads a request's body. Answers null if it is forged, altered or over five minutes old.</summary>
    /// <param name="secret">The server's, which begins with <c>whsec_</c>.</param>
    /// <param name="request">The post, with its body unread.</param>
    /// <param name="clock">The system's, unless one is given.</param>
    public static async Task<Webhook?> VerifyAsync(string secret, HttpRequest request, TimeProvider? clock = null)
    {
        var key = secret?.StartsWith(Prefix, StringComparison.Ordinal) == true && Base64.IsValid(secret.AsSpan(Prefix.Length))
            ? Convert.FromBase64String(secret[Prefix.Length..])
            : [];
        if (key.Length < 24) throw new ArgumentException($"The secret must be the server's, which begins with {Prefix}.", nameof(secret));

        var (id, timestamp) = (request.Headers["webhook-id"].ToString(), request.Headers["webhook-timestamp"].ToString());
        var now = (clock ?? TimeProvider.System).GetUtcNow().ToUnixTimeSeconds();
        if (!long.TryParse(timestamp, CultureInfo.InvariantCulture, out var sent) || sent < now - ToleranceSeconds || sent > now + ToleranceSeconds) return null;

        using var reader = new StreamReader(request.Body, leaveOpen: true);
        var body = await reader.ReadToEndAsync(request.HttpContext.RequestAborted).ConfigureAwait(false);
        var expected = Encoding.UTF8.GetBytes($"v1,{Convert.ToBase64String(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"{id}.{timestamp}.{body}")))}");
        var signatures = request.Headers["webhook-signature"].ToString().Split(' ');
        return signatures.Any(signature => CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(signature), expected))
            ? JsonSerializer.Deserialize<Webhook>(body, AuthServerClient.Json)! with { Id = id }
            : null;
    }
}
