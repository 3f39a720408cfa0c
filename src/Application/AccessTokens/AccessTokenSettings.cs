using Auth.Application.Settings;
using Auth.Domain.Results;
using Auth.Domain.Text;

namespace Auth.Application.AccessTokens;

/// <summary>The section <c>Auth__AccessTokens</c>.</summary>
internal sealed class AccessTokenSettings : ISettings
{
    public static readonly TimeSpan LongestLifetime = TimeSpan.FromHours(1);

    public static readonly Error Disabled = new("access_tokens_disabled", ErrorKind.Forbidden, "Access tokens are turned off here.");

    /// <summary>Turns access tokens on.</summary>
    public string? Audience { get; init; }

    public TimeSpan Lifetime { get; init; } = TimeSpan.FromMinutes(5);

    public TimeSpan RotateEvery { get; init; } = TimeSpan.FromDays(30);

    public IEnumerable<string> Problems()
    {
        if (Audience is not null && UnicodeText.Tidy(Audience, 200) != Audience) yield return "Audience must be one line of 1 to 200 characters.";
        foreach (var problem in Durations.Check(nameof(Lifetime), Lifetime, LongestLifetime)) yield return problem;
        if (RotateEvery < SigningKey.TimeToSpread || RotateEvery.TotalDays > 3650) yield return "RotateEvery must be from 1 to 3650 days, such as 30.00:00:00.";
    }
}
