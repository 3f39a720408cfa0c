using Auth.Application.Settings;

namespace Auth.Application.EmailCodes;

/// <summary>The section <c>Auth__EmailCodes</c>.</summary>
internal sealed class EmailCodeSettings : ISettings
{
    public bool SignIn { get; init; }

    public bool Verification { get; init; }

    /// <summary>Lets users choose it. Those who have chosen it are asked for a code even while this is off.</summary>
    public bool SecondFactor { get; init; }

    public IEnumerable<string> Problems() => [];
}
