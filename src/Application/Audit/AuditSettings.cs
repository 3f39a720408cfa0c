using Auth.Application.Settings;

namespace Auth.Application.Audit;

/// <summary>The section <c>Auth__Audit</c>.</summary>
public sealed class AuditSettings : ISettings
{
    public TimeSpan Retention { get; init; } = TimeSpan.FromDays(90);

    public IEnumerable<string> Problems() => Durations.Check(nameof(Retention), Retention, TimeSpan.FromDays(3660));
}
