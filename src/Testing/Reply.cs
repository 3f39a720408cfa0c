using System.Text.Json;
using System.Text.Json.Nodes;
using Auth.WebApi.Api;
using Auth.WebApi.Http;
using Microsoft.Net.Http.Headers;

namespace Auth.Testing;

/// <summary>The server's answer to one request.</summary>
/// <param name="Status">The HTTP status.</param>
/// <param name="Text">The body.</param>
/// <param name="Headers">By name, in any letter case.</param>
/// <param name="Cookies">Those that it sets or deletes.</param>
public sealed record Reply(int Status, string Text, Dictionary<string, string[]> Headers, IList<SetCookieHeaderValue> Cookies)
{
    /// <summary>The body, parsed.</summary>
    public JsonNode? Json => JsonNode.Parse(Text);

    /// <summary>Where a redirect leads.</summary>
    public string? Location => Header("Location");

    /// <summary>A value of the JSON body as text, by a path such as <c>user.id</c> or <c>items.0.id</c>.</summary>
    public string this[string path] =>
        path.Split('.').Aggregate(Json, (node, step) => int.TryParse(step, out var index) ? node?[index] : node?[step])?.ToString()
        ?? throw new KeyNotFoundException($"There is no {path} in {Status} {Text}");

    /// <summary>The first value of a header, or null.</summary>
    public string? Header(string name) => Headers.GetValueOrDefault(name)?.FirstOrDefault();

    /// <summary>The JSON body as a type, such as the one that the command returns.</summary>
    public T As<T>() => JsonSerializer.Deserialize<T>(Text, WireJson.Options)!;

    /// <summary>Throws, with the body, unless the status is this one.</summary>
    public Reply ShouldBe(int status) => Status == status ? this : throw Unexpected($"the status {status}");

    /// <summary>Throws unless this is an error of the JSON API with this status and code.</summary>
    public Reply ShouldFailWith(int status, string code) =>
        ShouldBe(status).Header("Content-Type") == Problem.ContentType && this["code"] == code ? this : throw Unexpected($"a problem with the code {code}");

    private InvalidOperationException Unexpected(string wanted) =>
        new($"Expected {wanted}, but the answer was {Status} {Text}{(Status == 500 ? " The server's Log.Text has the cause." : "")}");
}
