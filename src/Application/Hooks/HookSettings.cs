using Auth.Application.Settings;
using Auth.Application.Site;

namespace Auth.Application.Hooks;

/// <summary>The section <c>Auth__Hooks</c>.</summary>
public sealed class HookSettings : ISettings
{
    /// <summary>Asked before each sign-in.</summary>
    public string? SignInUrl { get; init; }

    /// <summary>Told of events after they are stored.</summary>
    public string? EventsUrl { get; init; }

    public string? Secret { get; init; }

    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(5);

    public IEnumerable<string> Problems()
    {
        if (SignInUrl is not null && !WebUrl.IsPrivate(SignInUrl)) yield return $"SignInUrl {WebUrl.PrivateRule}";
        if (EventsUrl is not null && !WebUrl.IsPrivate(EventsUrl)) yield return $"EventsUrl {WebUrl.PrivateRule}";
        if ((SignInUrl ?? EventsUrl) is not null && WebhookSecret.Decode(Secret) is null) yield return $"Secret {WebhookSecret.Rule}";
        foreach (var problem in Durations.Check(nameof(Timeout), Timeout, TimeSpan.FromSeconds(15))) yield return problem;
    }
}
