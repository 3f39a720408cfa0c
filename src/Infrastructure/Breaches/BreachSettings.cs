using Auth.Application.Settings;
using Auth.Application.Site;

namespace Auth.Infrastructure.Breaches;

/// <summary>The section <c>Auth__BreachedPasswords</c>.</summary>
internal sealed class BreachSettings : ISettings
{
    public bool Enabled { get; init; }

    /// <summary>The prefix is appended to it.</summary>
    public string Url { get; init; } = "https://api.pwnedpasswords.com/range/";

    /// <summary>Asks for answers of a like size, so that their length does not show the prefix.</summary>
    public bool Padding { get; init; } = true;

    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(3);

    public IEnumerable<string> Problems() =>
    [
        .. WebUrl.Parse(Url) is { Query: "", Fragment: "" } ? [] : new[] { "Url must be an http or https URL without a query, such as https://api.pwnedpasswords.com/range/." },
        .. Durations.Check(nameof(Timeout), Timeout, TimeSpan.FromSeconds(30)),
    ];
}
