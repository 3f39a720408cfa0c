using Auth.Application.Users;

namespace Auth.Application.Hooks;

/// <summary>Hears of an event after it is stored, at least once. If a listener throws, every listener hears it again later.</summary>
public interface IUserEventListener
{
    /// <param name="id">The same at each repeat of an event.</param>
    Task HearAsync(string id, UserNotice notice, CancellationToken ct);
}

/// <summary>An event as an <see cref="IUserEventListener"/> hears it.</summary>
/// <param name="Provider">The method of a sign-in, or the provider of a link.</param>
public sealed record UserNotice(string Type, DateTimeOffset Timestamp, UserView User, string? Provider)
{
    public const string Kind = "event";

    /// <summary>What happened, by its name in the audit log, such as <c>user_banned</c> or <c>roles_changed</c>.</summary>
    public string? Change { get; init; }

    /// <summary>Whether the user was banned once it had happened.</summary>
    public bool Banned { get; init; }
}
