using Auth.Application.Settings;

namespace Auth.Application.SignIn;

/// <summary>The section <c>Auth__SignIn</c>.</summary>
public sealed class SignInSettings : ISettings
{
    /// <summary>Provider ids, separated by commas. Those left out follow.</summary>
    public string Order { get; init; } = "";

    public IEnumerable<string> Problems() =>
        CommaList.Split(Order).All(SignInProvider.IsValidId) ? [] : ["Order must be provider ids, separated by commas."];
}
