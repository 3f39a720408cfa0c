using System.DirectoryServices.Protocols;

namespace Auth.Infrastructure.Ldap;

/// <summary>
/// On Linux .NET limits the time of searches only, so a silent directory would hold a bind or StartTLS for ever.
/// The native library has a limit for those, which each new connection copies from its defaults.
/// </summary>
internal static class LdapTimeLimits
{
    // Not its network time-out: with that set, it spins on a whole core while a TLS handshake stalls.
    private const int AnswerOption = 0x5002;

    private static readonly Lock Defaults = new();

    public static LdapConnection Connect(LdapDirectoryIdentifier directory, TimeSpan limit)
    {
        nint[] time = [(nint)Math.Ceiling(limit.TotalSeconds), 0];
        lock (Defaults)
        {
            Libldap.SetDefault(AnswerOption, time);
            return new LdapConnection(directory) { Timeout = limit };
        }
    }
}
