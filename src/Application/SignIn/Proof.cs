using System.Text.Json.Serialization;
using Auth.Domain.Accounts;
using Auth.Domain.Sessions;

namespace Auth.Application.SignIn;

/// <summary>What a sign-in method has established about a user.</summary>
/// <param name="Method">The provider's id, or the name of a built-in method.</param>
public sealed record Proof(string Method)
{
    public bool Remember { get; init; } = true;

    /// <summary>The person controls the user's mailbox.</summary>
    public bool ProvesAddress { get; init; }

    public bool HasSecondFactor { get; init; }

    public bool IsNewUser { get; init; }

    /// <summary>A link to store, once every other check has passed.</summary>
    public Account? NewAccount { get; init; }

    /// <summary>A second factor's code that came in the same request, not yet checked.</summary>
    [JsonIgnore]
    public string? Code { get; init; }

    /// <summary>A provider's form led to a check of the password that is stored here.</summary>
    [JsonInclude]
    internal bool UsedKeptPassword { get; init; }

    /// <summary>The query that read the user also showed that they have no second factor. Enrolling one changes their version.</summary>
    internal bool FoundNoSecondFactor { get; init; }

    /// <summary>Set when the session is for an application's own cookie.</summary>
    internal Delegation? Delegation { get; init; }

    /// <summary>Who vouches for the user, where that is not the method itself.</summary>
    internal string? Voucher { get; init; }
}
