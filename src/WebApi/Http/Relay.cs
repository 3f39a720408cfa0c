using System.Net;

namespace Auth.WebApi.Http;

/// <summary>Says whose request a back end passes on. It is set on a request only once the back end's key has been checked.</summary>
/// <param name="ForPages">The request is a browser's own, and its only session is the one named here.</param>
internal sealed record Relay(IPAddress? Address, string? UserAgent, bool ForPages, string? SessionHandle)
{
    public const string AddressHeader = "X-Auth-Client-Address";
    public const string AgentHeader = "X-Auth-Client-Agent";

    public static Relay Of(HttpRequest request, bool forPages)
    {
        string? Header(string name) => request.Headers[name] is [{ Length: > 0 } value] ? value : null;

        var address = IPEndPoint.TryParse(Header(AddressHeader) ?? "", out var client) ? client.Address : null;
        return new Relay(address is { IsIPv4MappedToIPv6: true } ? address.MapToIPv4() : address, Header(AgentHeader), forPages, Header("X-Auth-Session-Handle"));
    }
}
