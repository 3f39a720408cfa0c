namespace Auth.Infrastructure.Import.Systems;

/// <summary>One user on their way in.</summary>
public sealed class ImportedUser
{
    public string? Id { get; set; }

    public string? Email { get; set; }

    /// <summary>Null if the source does not say.</summary>
    public bool? IsEmailVerified { get; set; }

    public string? Username { get; set; }

    public string? Name { get; set; }

    public string? Image { get; set; }

    /// <summary>In a form that a <see cref="Passwords.HashScheme"/> recognises.</summary>
    public string? PasswordHash { get; set; }

    /// <summary>The column that says that the user was locked out, if one does.</summary>
    public string? LockedBy { get; set; }

    /// <summary>The column that says that the user has a second factor, if one does. Without a <see cref="TotpSecret"/> they are banned.</summary>
    public string? SecondFactorIn { get; set; }

    /// <summary>In base32, for codes of six digits by SHA-1 every 30 seconds. It counts only if the user has a second factor.</summary>
    public string? TotpSecret { get; set; }

    /// <summary>The user's identities at providers, under the providers' ids on this server.</summary>
    public IList<(string Provider, string Id)> Accounts { get; } = [];

    /// <summary>The user has a passkey that cannot be carried, which is reported.</summary>
    public bool LosesPasskey { get; set; }

    /// <summary>The row is no person, and is left out.</summary>
    public bool IsIgnored { get; set; }
}
