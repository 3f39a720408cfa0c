namespace Auth.Application.AccessTokens;

/// <summary>A key pair for access tokens. It is published from the moment that it is made, long before it signs.</summary>
internal sealed class SigningKey
{
    /// <summary>Longer than the usual libraries keep a set of keys that they have fetched.</summary>
    public static readonly TimeSpan TimeToSpread = TimeSpan.FromDays(1);

    /// <summary>Its place in the sequence. Two instances that both add the next key collide on it.</summary>
    public required int Number { get; init; }

    /// <summary>The <c>kid</c>.</summary>
    public required string KeyId { get; init; }

    public required string Modulus { get; init; }

    public required string Exponent { get; init; }

    /// <summary>The private key, encrypted.</summary>
    public required string Box { get; init; }

    /// <summary>From when every verifier can be expected to hold it.</summary>
    public required DateTimeOffset KnownAt { get; init; }

    /// <summary>It signs from then until its successor does.</summary>
    public required DateTimeOffset SignsFrom { get; set; }
}

/// <summary>The cryptography of access tokens.</summary>
internal interface ITokenSigner
{
    SigningKey NewKey(int number, DateTimeOffset knownAt, DateTimeOffset signsFrom);

    string Sign(object claims, SigningKey key);
}
