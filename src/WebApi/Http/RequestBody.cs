using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Auth.Domain.Results;

namespace Auth.WebApi.Http;

internal static class RequestBody
{
    public const int MaxBytes = 64 * 1024;

    public static readonly Error TooLarge = new("body_too_large", ErrorKind.TooLarge, "The body is over 64 KB.");
    public static readonly Error Malformed = new("malformed_body", ErrorKind.Invalid, "The body is not one well-formed JSON object in UTF-8.");

    public static bool HasType(HttpRequest request, string mediaType) =>
        mediaType.Equals(request.ContentType?.Split(';')[0].Trim(), StringComparison.OrdinalIgnoreCase);

    public static Error WrongType(string expected) => new("unsupported_media_type", ErrorKind.UnsupportedFormat, $"Send the body as {expected}.");

    public static async Task<Result<byte[]>> ReadAsync(HttpRequest request)
    {
        try
        {
            // Counted here too, since the web server of a host that mounts us has limits of its own.
            var (body, chunk) = (new ArrayBufferWriter<byte>(), 0);
            do
            {
                body.Advance(chunk = await request.Body.ReadAsync(body.GetMemory(1024), request.HttpContext.RequestAborted));
                if (body.WrittenCount > MaxBytes) return TooLarge;
            }
            while (chunk > 0);

            return body.WrittenSpan.ToArray();
        }
        catch (BadHttpRequestException refused)
        {
            return refused.StatusCode == StatusCodes.Status413PayloadTooLarge ? TooLarge : Malformed with { Message = "The body did not arrive whole." };
        }
    }

    /// <summary>The members of a JSON object, by name.</summary>
    public static Result<Dictionary<string, JsonElement>> ParseJson(byte[] body)
    {
        var json = body.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? body.AsSpan(3) : body;
        try
        {
            return Utf8.IsValid(json) && JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(json, WireJson.Reading) is { } members
                ? members
                : Malformed;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return Malformed;
        }
    }
}
