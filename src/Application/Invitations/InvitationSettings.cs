using Auth.Application.Settings;
using Auth.Domain.Results;

namespace Auth.Application.Invitations;

/// <summary>The section <c>Auth__Invitations</c>.</summary>
internal sealed class InvitationSettings : ISettings
{
    public static readonly Error Disabled = new("invitations_disabled", ErrorKind.Forbidden, "Invitations are turned off here.");

    public bool Enabled { get; init; }

    public TimeSpan Lifetime { get; init; } = TimeSpan.FromDays(7);

    public IEnumerable<string> Problems() => Durations.Check(nameof(Lifetime), Lifetime, TimeSpan.FromDays(30));
}
