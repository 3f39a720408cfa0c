using Auth.Application.Settings;
using Auth.Application.SignIn;

namespace Auth.Application.Ethereum;

/// <summary>The section <c>Auth__Ethereum</c>.</summary>
public sealed class EthereumSettings : ISettings
{
    public const string ProviderId = "siwe";

    public static readonly SignInProvider Provider = new(ProviderId, "Ethereum", SignInProvider.Credentials)
    {
        Fields = [new() { Name = "message", Type = "hidden" }, new() { Name = "signature", Type = "hidden" }],
    };

    public bool Enabled { get; init; }

    /// <summary>Chain ids, separated by commas. With none, any chain is accepted, since a key's address is the same on all.</summary>
    public string ChainIds { get; init; } = "";

    public IEnumerable<string> Problems() =>
        CommaList.Split(ChainIds).All(id => id.All(char.IsAsciiDigit)) ? [] : ["ChainIds must be numbers, separated by commas, such as 1,10."];
}
