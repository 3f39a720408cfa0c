using System.Text;
using Auth.Application.Settings;

namespace Auth.WebApi.Cookies;

/// <summary>The section <c>Auth__Cookies</c>.</summary>
public sealed class CookieSettings : ISettings
{
    /// <summary>Shares the session cookie with every host under this domain.</summary>
    public string? Domain { get; init; }

    /// <summary>Names the session cookie <c>__Host-</c>, which no subdomain can set, in place of Auth.js's <c>__Secure-</c>.</summary>
    public bool HostPrefix { get; init; }

    public IEnumerable<string> Problems()
    {
        if (Domain is not null && (Uri.CheckHostName(Domain.TrimStart('.')) != UriHostNameType.Dns || !Ascii.IsValid(Domain)))
        {
            yield return "Domain must be written like example.com.";
        }

        if (Domain is not null && HostPrefix) yield return "HostPrefix cannot be true with a Domain. Remove one of the two.";
    }
}
