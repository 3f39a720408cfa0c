using System.Text;
using Auth.Domain.Text;
using Auth.Domain.Users;

namespace Auth.Application.Accounts;

/// <summary>Who another system says that someone is. All of it is treated as untrusted text.</summary>
/// <param name="Id">Never changes and is never reused. A name or an address will not do.</param>
public sealed record ExternalIdentity(string Id)
{
    public const int MaxIdLength = 255;

    public string? Email { get; init; }

    /// <summary>Never true of an address with a look-alike, such as a long s, which would be folded into another person's.</summary>
    public bool EmailVerified { get => field && Email?.Any(c => !char.IsAscii(c) && Ascii.IsValid(Login.KeyOf($"{c}"))) != true; init; }

    public string? Username { get; init; }

    public string? Name { get; init; }

    public string? Image { get; init; }

    /// <summary>Replaces the user's roles at each sign-in. Null leaves them to the administrators here.</summary>
    public IReadOnlyList<string>? Roles { get; init; }

    public bool HasUsableId() => !string.IsNullOrWhiteSpace(Id) && Id.Length <= MaxIdLength && UnicodeText.IsStorable(Id);
}

/// <summary>How far a provider is trusted.</summary>
public sealed record ProviderTrust
{
    /// <summary>An address that the provider has verified joins the user who has it here.</summary>
    public bool LinkByEmail { get; init; }

    /// <summary>Its users can sign in by no other way, so that disabling them there locks them out here.</summary>
    public bool IsExclusive { get; init; }

    /// <summary>Its users are the operator's own, and get an account even when registration is off.</summary>
    public bool IsDirectory { get; init; }
}

/// <summary>What an OAuth provider issued at a sign-in.</summary>
public sealed record ProviderTokens(string? AccessToken, string? RefreshToken, string? IdToken, long? ExpiresAt, string? TokenType, string? Scope)
{
    public const string Purpose = "provider-token";
}
