using System.Text.RegularExpressions;

namespace Auth.Domain.Users;

/// <summary>The rules for the names of roles, and the one that the server knows.</summary>
public static partial class Roles
{
    public const string Admin = "admin";

    internal const int MaxCount = 20;

    private const int MaxNameLength = 64;
    private const int QuotesAndComma = 3;

    /// <summary>Roles travel in cookies and headers. Any number may take the room that the most of the longest would.</summary>
    internal static bool Fit(IEnumerable<string> roles) =>
        roles.Distinct().Sum(role => role.Length + QuotesAndComma) <= MaxCount * (MaxNameLength + QuotesAndComma);

    /// <summary>Roles travel in a comma-separated header, so their names are plain.</summary>
    public static bool IsValidName(string? role) => role is not null && Name().IsMatch(role);

    [GeneratedRegex(@"\A[A-Za-z0-9_.:-]{1,64}\z")]
    private static partial Regex Name();
}
