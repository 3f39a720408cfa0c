using System.Net;
using System.Text.Json;

namespace Auth.Client;

/// <summary>An error that the server answered with. A server that cannot be reached throws <see cref="HttpRequestException"/> instead.</summary>
public sealed class AuthServerException : Exception
{
    private AuthServerException(string message) : base(message)
    {
    }

    /// <summary>One of <see cref="ErrorCodes"/>, or one that a hook or a provider chose. It never changes, while the message may.</summary>
    public required string Code { get; init; }

    /// <summary>The HTTP status.</summary>
    public required HttpStatusCode Status { get; init; }

    /// <summary>What is wrong with each field.</summary>
    public required IReadOnlyDictionary<string, string[]> Errors { get; init; }

    /// <summary>How long to wait, when the server is limiting or busy.</summary>
    public TimeSpan? RetryAfter { get; init; }

    /// <summary>For the next step, when a sign-in needs a second factor.</summary>
    public string? Challenge { get; init; }

    /// <summary>Where to send the user, when a credentials provider refused and named a page.</summary>
    public string? RedirectUrl { get; init; }

    internal static Exception Of(HttpResponseMessage answer, string body) =>
        answer.Content.Headers.ContentType?.MediaType == "application/problem+json"
        && JsonSerializer.Deserialize<Problem>(body, AuthServerClient.Json) is { Code: { } code } problem
            ? new AuthServerException($"{problem.Detail} ({code})")
            {
                Code = code,
                Status = answer.StatusCode,
                Errors = problem.Errors ?? [],
                RetryAfter = answer.Headers.RetryAfter?.Delta,
                Challenge = problem.Challenge,
                RedirectUrl = problem.RedirectUrl,
            }
            : new HttpRequestException($"The answer was {(int)answer.StatusCode}, and not from the auth server's API. Check the URL and its base path.", null, answer.StatusCode);

    private sealed record Problem(string? Code, string? Detail, Dictionary<string, string[]>? Errors, string? Challenge, string? RedirectUrl);
}
