using System.Net;
using Auth.Application.Settings;
using IPNetwork = System.Net.IPNetwork;

namespace Auth.WebApi.Http;

/// <summary>The section <c>Auth__Proxies</c>.</summary>
public sealed class ProxySettings : ISettings
{
    /// <summary>Addresses and networks whose <c>X-Forwarded-For</c> is believed, separated by commas.</summary>
    public string Trusted { get; init; } = "";

    public IEnumerable<string> Problems() => CommaList.Check(
        nameof(Trusted), Trusted, entry => NetworkOf(entry) is not null, "Write IP addresses and networks such as 127.0.0.1,10.0.0.0/8.");

    internal static IPNetwork? NetworkOf(string entry) =>
        IPNetwork.TryParse(entry, out var network) ? network
        : IPAddress.TryParse(entry, out var address) && entry.AsSpan().ContainsAny('.', ':') ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
        : null;
}
