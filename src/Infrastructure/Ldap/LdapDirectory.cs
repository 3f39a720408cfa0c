using System.DirectoryServices.Protocols;
using System.Net;
using System.Text;

namespace Auth.Infrastructure.Ldap;

/// <summary>One connection to a directory, encrypted and bound as the account that searches. Every call blocks.</summary>
internal sealed class LdapDirectory : IDisposable
{
    private const int WrongCredentials = 49;
    private const int BadFilter = -7;
    private const int BadFilterOnWindows = 87;

    private readonly LdapConnection _connection;

    public LdapDirectory(LdapSettings settings)
    {
        var url = new Uri(settings.Url!);
        var isLdaps = url.Scheme == "ldaps";
        _connection = LdapTimeLimits.Connect(new LdapDirectoryIdentifier(url.Host, url.Port > 0 ? url.Port : 636), settings.Timeout);
        (_connection.AuthType, _connection.AutoBind) = (AuthType.Basic, false);

        try
        {
            Secure(settings, isLdaps);
            if (settings.BindDn is not null) _connection.Bind(new NetworkCredential(settings.BindDn, settings.BindPassword));
        }
        catch
        {
            _connection.Dispose();
            throw;
        }
    }

    /// <summary>Escapes every byte, so that nothing typed can be read as part of a filter.</summary>
    public static string Escape(string value) =>
        string.Concat(Encoding.UTF8.GetBytes(value).Select(b => char.IsAsciiLetterOrDigit((char)b) ? ((char)b).ToString() : $"\\{b:x2}"));

    public List<SearchResultEntry> Search(string baseDn, string filter, params string[] attributes) =>
        [.. ((SearchResponse)_connection.SendRequest(new SearchRequest(baseDn, filter, SearchScope.Subtree, attributes))).Entries.Cast<SearchResultEntry>()];

    /// <summary>Null for an entry that is hidden, or that lies in another directory.</summary>
    public SearchResultEntry? Read(string dn, params string[] attributes)
    {
        try
        {
            var found = (SearchResponse)_connection.SendRequest(new SearchRequest(dn, "(objectClass=*)", SearchScope.Base, attributes));
            return found.Entries.Cast<SearchResultEntry>().FirstOrDefault();
        }
        catch (DirectoryOperationException missing) when (missing.Response?.ResultCode is ResultCode.NoSuchObject or ResultCode.Referral)
        {
            return null;
        }
    }

    public bool Accepts(string dn, string password)
    {
        try
        {
            _connection.Bind(new NetworkCredential(dn, password));
            return true;
        }
        catch (LdapException refused) when (refused.ErrorCode == WrongCredentials)
        {
            return false;
        }
    }

    public void Dispose() => _connection.Dispose();

    private void Secure(LdapSettings settings, bool isLdaps)
    {
        var session = _connection.SessionOptions;
        session.ProtocolVersion = 3;

        // A referral would send the password to a server that nobody configured.
        session.ReferralChasing = ReferralChasingOptions.None;
        if (isLdaps) session.SecureSocketLayer = true;
        if (settings.CaDirectory is not null && !OperatingSystem.IsWindows())
        {
            session.TrustedCertificatesDirectory = settings.CaDirectory;
            session.StartNewTlsSessionContext();
        }

        if (isLdaps || !settings.StartTls) return;

        FixHost();
        session.StartTransportLayerSecurity(null);
    }

    /// <summary>
    /// Until a request has been made, StartTLS ignores our host and dials the library's default. This request cannot be encoded, so it is never sent:
    /// OpenLDAP refuses StartTLS that follows a real one too closely.
    /// </summary>
    private void FixHost()
    {
        try
        {
            _connection.SendRequest(new SearchRequest("", "(", SearchScope.Base));
        }
        catch (LdapException unsent) when (unsent.ErrorCode is BadFilter or BadFilterOnWindows)
        {
            // As intended.
        }
    }
}
