using System.Text.Json.Serialization;

namespace Auth.Application.SignIn;

/// <summary>A passkey or a security key in a list.</summary>
public sealed record PasskeyView(string Id, string Name, bool SecondFactor, DateTimeOffset CreatedAt, DateTimeOffset? LastUsedAt);

/// <summary>A user's identity at a provider, without its tokens.</summary>
public sealed record LinkedAccount(string Id, string Provider, string ProviderAccountId, string Type);

/// <summary>What one user can sign in with.</summary>
/// <param name="ManagedBy">The provider that alone may sign this user in, if there is one.</param>
public sealed record SignInMethods(
    bool Password, bool Totp, int RecoveryCodes, IReadOnlyList<PasskeyView> Passkeys, IReadOnlyList<LinkedAccount> Accounts, string? ManagedBy)
{
    /// <summary>The user has chosen emailed codes as a second factor. Left out if not.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool EmailCode { get; init; }

    public bool HasSecondFactor => IsEnrolled || Totp || Passkeys.Any(passkey => passkey.SecondFactor);

    /// <summary>Also counts the factors of modules, which have no field here.</summary>
    internal bool IsEnrolled { get; init; }
}
