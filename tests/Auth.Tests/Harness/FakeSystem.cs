using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Harness;

/// <summary>An application's own server on loopback, as the HTTP provider and the webhooks call it.</summary>
public sealed class FakeSystem : IAsyncDisposable
{
    public const string Secret = "whsec_c2lnbmluZy1rZXktZm9yLXRlc3RzLTAxMjM0NTY3ODk=";

    private readonly ConcurrentQueue<ReceivedPost> _received = new();
    private readonly WebApplication _app;

    private FakeSystem(Func<ReceivedPost, IResult> answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        (Answer, _app) = (answer, builder.Build());
        _app.Run(AnswerAsync);
    }

    /// <summary>Keeps the caller waiting until it gives up.</summary>
    public static IResult Silence { get; } = new NoAnswer();

    public Func<ReceivedPost, IResult> Answer { get; set; }

    public string Url { get; private set; } = "";

    public IReadOnlyList<ReceivedPost> Received => [.. _received];

    public static async Task<FakeSystem> StartAsync(Func<ReceivedPost, IResult> answer)
    {
        var system = new FakeSystem(answer);
        await system._app.StartAsync();
        system.Url = system._app.Urls.First();
        return system;
    }

    /// <summary>A system with one user, <c>mira</c>, whose password is <see cref="TestAuthServer.Password"/>.</summary>
    public static Task<FakeSystem> StartWithMiraAsync() => StartAsync(post =>
        post["fields.username"] is "mira" && post["fields.password"] is TestAuthServer.Password
            ? Results.Json(new { id = 42, username = "mira", email = "mira@example.test", emailVerified = true, name = "Mira Holt" })
            : Results.Unauthorized());

    /// <summary>The settings that make this an HTTP credentials provider.</summary>
    public string[] AsProvider(string id = "legacy") =>
        [$"Auth__Providers__{id}__Type=http", $"Auth__Providers__{id}__Url={Url}/check", $"Auth__Providers__{id}__Secret={Secret}", $"Auth__Providers__{id}__Timeout=00:00:25"];

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    private async Task AnswerAsync(HttpContext http)
    {
        using var body = new StreamReader(http.Request.Body);
        var headers = http.Request.Headers.ToDictionary(header => header.Key.ToLowerInvariant(), header => header.Value.ToString());
        var post = new ReceivedPost(http.Request.Path, headers, await body.ReadToEndAsync());
        var answer = Answer(post);
        _received.Enqueue(post);
        await answer.ExecuteAsync(http);
    }

    private sealed class NoAnswer : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext) => Task.Delay(Timeout.Infinite, httpContext.RequestAborted);
    }
}

public sealed record ReceivedPost(string Path, Dictionary<string, string> Headers, string Body)
{
    /// <summary>A value of the JSON body as text, by a path such as <c>data.user.id</c>.</summary>
    public string? this[string path] => path.Split('.').Aggregate(JsonNode.Parse(Body), (node, step) => node?[step])?.ToString();
}
