using Auth.Application.ApiKeys;
using Auth.Domain.Tokens;

namespace Auth.Tests.Applications;

/// <summary>An application's server, which calls ours with its key.</summary>
internal sealed class Backend(TestAuthServer server, string key)
{
    public string Key => key;

    public TestClient Client { get; } = new(server.BaseUrl) { Bearer = key };

    public static async Task<Backend> OfAsync(TestAuthServer server) =>
        new(server, (await server.SendAsync(new CreateApiKey("Shop") { Scope = "application" })).Value.Key);

    public static object Terms(string handle, long maxAge = 30 * 86_400) => new { handle, maxAge };

    public Task<Reply> TryStartAsync(string id, string handle, string? code = null, long maxAge = 30 * 86_400) => Client.PostAsync(
        "v1/application/sessions", new { user = new { id, email = "Shared@example.test" }, provider = "github", code, session = Terms(handle, maxAge) });

    public Task<Reply> TryPasswordAsync(string login, string password, string handle, string? code = null) =>
        Client.PostAsync("v1/application/sessions/password", new { login, password, code, session = Terms(handle) });

    /// <summary>Returns the session's handle.</summary>
    public async Task<string> StartAsync(string id, long maxAge = 30 * 86_400)
    {
        var handle = RandomToken.Create();
        (await TryStartAsync(id, handle, maxAge: maxAge)).ShouldBe(201);
        return handle;
    }

    public async Task<bool> IsLiveAsync(string handle, object? adopt = null) =>
        await Client.PostAsync("v1/application/sessions/check", new { handle, adopt }) is var reply
        && (reply.Status == 200 || reply.ShouldFailWith(404, "session_not_found") is null);

    public Task<bool> AdoptsAsync(string id, string? handle = null, DateTimeOffset? renewedAt = null) =>
        IsLiveAsync(handle ?? RandomToken.Create(), new { user = new { id }, maxAge = 86_400, renewedAt });

    /// <summary>A browser whose requests for our pages the application passes on.</summary>
    public TestClient Relay(string handle) => new(server.BaseUrl) { Headers = { ["X-Auth-Application-Key"] = key, ["X-Auth-Session-Handle"] = handle } };
}
