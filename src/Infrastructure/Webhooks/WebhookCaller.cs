using System.Text.Json;
using Auth.Application.Hooks;
using Auth.Infrastructure.Hooks;

namespace Auth.Infrastructure.Webhooks;

/// <summary>The hooks, for applications in other languages.</summary>
internal sealed class WebhookCaller(HookSettings settings, SignedPosts posts, TimeProvider clock) : ISignInHook, IUserEventListener
{
    /// <summary>Only <c>"allow": true</c> lets a user in.</summary>
    public async Task<SignInVerdict> BeforeSignInAsync(SignInFacts signIn, CancellationToken ct)
    {
        var message = new { type = "user.signing_in", timestamp = clock.GetUtcNow(), data = signIn };
        var reply = await SendAsync(settings.SignInUrl!, Guid.CreateVersion7().ToString(), message, ct);
        return JsonSerializer.Deserialize<SignInVerdict>(reply, JsonSerializerOptions.Web) ?? throw new JsonException("The hook answered null.");
    }

    public Task HearAsync(string id, UserNotice notice, CancellationToken ct)
    {
        var data = new { notice.User, notice.Provider, notice.Change, notice.Banned };
        return SendAsync(settings.EventsUrl!, id, new { notice.Type, notice.Timestamp, data }, ct);
    }

    private async Task<string> SendAsync(string url, string id, object message, CancellationToken ct)
    {
        var reply = await posts.SendAsync(url, settings.Secret!, id, message, settings.Timeout, ct);
        return (int)reply.Status is >= 200 and < 300 ? reply.Body : throw new HttpRequestException($"The webhook answered {(int)reply.Status}.");
    }
}
