using System.Text.Json.Serialization;
using Auth.Domain.Results;
using Auth.WebApi.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Auth.WebApi.Api;

/// <summary>An error as RFC 9457 writes it.</summary>
/// <param name="Challenge">Comes with <c>second_factor_required</c> and <c>second_factor_enrolment_required</c>.</param>
public sealed record ProblemBody(
    string Type,
    string Title,
    int Status,
    string Detail,
    string Code,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyDictionary<string, string[]>? Errors = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Challenge = null,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? RedirectUrl = null);

internal sealed class Problem(Error error, string? challenge = null) : IResult
{
    public const string ContentType = "application/problem+json";

    public async Task ExecuteAsync(HttpContext http)
    {
        var status = error.Status();
        http.Response.SetRetryAfter(error);
        if (status == StatusCodes.Status401Unauthorized) http.Response.Headers.WWWAuthenticate = "Bearer";

        var said = (await http.ReadersLanguageAsync(status)).Translate(error);
        var body = new ProblemBody("about:blank", ReasonPhrases.GetReasonPhrase(status), status, said.Message, error.Code, said.Fields, challenge, error.RedirectUrl);
        await new JsonReply(body, status, ContentType).ExecuteAsync(http);
    }
}
