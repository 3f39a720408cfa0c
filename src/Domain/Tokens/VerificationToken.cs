namespace Auth.Domain.Tokens;

/// <summary>The names are stored, so they never change.</summary>
public enum TokenPurpose
{
    VerifyEmail,
    ResetPassword,
    MagicLink,
    ChangeEmail,
    SecondFactor,
    WalletNonce,
    SpentNonce,
    SessionTransfer,
    EmailCode,
}

/// <summary>A secret that works once, for one purpose: a mailed link, a challenge or a nonce.</summary>
public sealed class VerificationToken
{
    public required string Hash { get; init; }

    public required TokenPurpose Purpose { get; init; }

    /// <summary>The address that the token was mailed to.</summary>
    public string? Identifier { get; init; }

    public string? UserId { get; init; }

    /// <summary>The session that asked for the token, if the token is to work only while that session lives.</summary>
    internal string? SessionId { get; init; }

    /// <summary>What the flow must remember until the token comes back.</summary>
    public string? Data { get; set; }

    public required DateTimeOffset ExpiresAt { get; init; }
}
