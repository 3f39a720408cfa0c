using Auth.Application.Settings;
using Auth.Domain.Users;

namespace Auth.Application.SecondFactors;

/// <summary>The section <c>Auth__SecondFactor</c>.</summary>
public sealed class SecondFactorSettings : ISettings
{
    public bool Required { get; init; }

    /// <summary>Role names, separated by commas.</summary>
    public string RequiredForRoles { get; init; } = "";

    /// <summary>Also accepts the code before and the code after the current one.</summary>
    public bool AllowClockDrift { get; init; } = true;

    public bool IsRequiredFor(User user) => IsRequiredFor(user.Roles);

    internal bool IsRequiredFor(IEnumerable<string> roles) => Required || roles.Intersect(CommaList.Split(RequiredForRoles)).Any();

    public IEnumerable<string> Problems() =>
        CommaList.Split(RequiredForRoles).All(Roles.IsValidName) ? [] : ["RequiredForRoles must be role names, separated by commas."];
}
