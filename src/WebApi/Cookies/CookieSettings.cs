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

    /// <summary>The session cookie's whole name, for an application that gave it one of its own.</summary>
    public string? SessionName { get; init; }

    public IEnumerable<string> Problems()
    {
        if (SessionName is not null && (SessionName.Length is 0 or > 100 || !SessionName.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '_' or '-')))
        {
            yield return "SessionName must be up to 100 letters, digits, dots, hyphens or underscores.";
        }

        if (SessionName is not null && HostPrefix) yield return "HostPrefix cannot be true with a SessionName. Begin the name with __Host- instead.";
        if (Domain is not null && SessionName?.StartsWith("__Host-", StringComparison.OrdinalIgnoreCase) == true)
        {
            yield return "SessionName cannot begin with __Host- when there is a Domain. Change one of the two.";
        }

        if (Domain is not null && (Uri.CheckHostName(Domain.TrimStart('.')) != UriHostNameType.Dns || !Ascii.IsValid(Domain)))
        {
            yield return "Domain must be written like example.com.";
        }

        if (Domain is not null && HostPrefix) yield return "HostPrefix cannot be true with a Domain. Remove one of the two.";
    }
}
