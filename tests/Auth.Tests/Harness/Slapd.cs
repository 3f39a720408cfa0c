using System.Diagnostics;
using System.DirectoryServices.Protocols;
using System.Net;
using System.Security.Cryptography.X509Certificates;

namespace Auth.Tests.Harness;

/// <summary>
/// A real OpenLDAP server on loopback, under a private authority. It holds <c>mira</c>, who is in the group <c>admins</c>, and <c>omar</c>,
/// both with <see cref="TestAuthServer.Password"/>. It checks their passwords only over TLS, and takes an empty one for an anonymous bind.
/// </summary>
public sealed class Slapd : IAsyncDisposable
{
    public const string BaseDn = "dc=example,dc=test";
    public const string People = $"ou=people,{BaseDn}";
    public const string Admins = $"cn=admins,{BaseDn}";
    public const string SearchPassword = "the searcher's password";
    private const string Manager = $"cn=manager,{BaseDn}";

    private readonly string _folder = Directory.CreateTempSubdirectory("auth-slapd-").FullName;
    private readonly PrivateAuthority _authority = new();
    private readonly (int Plain, int Secure) _ports = (Programs.FreePort(), Programs.FreePort());
    private Process? _process;

    public string StartTlsUrl => $"ldap://127.0.0.1:{_ports.Plain}";

    public string LdapsUrl => $"ldaps://127.0.0.1:{_ports.Secure}";

    private string ConfigFile => Path.Combine(_folder, "slapd.conf");

    /// <param name="certifiedAddress">The address that its certificate names.</param>
    /// <param name="offersTls">False makes a server that can do neither LDAPS nor StartTLS.</param>
    public static async Task<Slapd> StartAsync(string certifiedAddress = "127.0.0.1", bool offersTls = true)
    {
        var program = Machine.RequireProgram("slapd");
        var slapd = new Slapd();
        try
        {
            await slapd.RunAsync(program, offersTls ? await slapd.CertifyAsync(certifiedAddress) : null);
            return slapd;
        }
        catch
        {
            await slapd.DisposeAsync();
            throw;
        }
    }

    /// <summary>The settings that make this a provider, over LDAPS.</summary>
    public string[] AsProvider(string id = "corp") =>
    [
        .. new[]
        {
            "Type=ldap", $"Url={LdapsUrl}", $"CaDirectory={_authority.Folder}", $"BaseDn={BaseDn}",
            $"BindDn=cn=search,{BaseDn}", $"BindPassword={SearchPassword}", "Timeout=00:00:25",
        }.Select(setting => $"Auth__Providers__{id}__{setting}"),
    ];

    /// <summary>Changes the directory as its manager.</summary>
    public void Send(DirectoryRequest request)
    {
        using var connection = new LdapConnection(new LdapDirectoryIdentifier("127.0.0.1", _ports.Plain), new NetworkCredential(Manager, TestAuthServer.Password), AuthType.Basic);
        connection.SessionOptions.ProtocolVersion = 3;
        connection.SendRequest(request);
    }

    public async Task StopAsync()
    {
        _process?.Kill();
        await (_process?.WaitForExitAsync() ?? Task.CompletedTask);
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _process?.Dispose();
        _authority.Dispose();
        Directory.Delete(_folder, recursive: true);
    }

    private async Task<string> CertifyAsync(string address)
    {
        using var certificate = _authority.Issue(address);
        using var key = certificate.GetECDsaPrivateKey()!;
        await File.WriteAllTextAsync($"{_folder}/certificate.pem", certificate.ExportCertificatePem());
        await File.WriteAllTextAsync($"{_folder}/key.pem", key.ExportPkcs8PrivateKeyPem());
        return $"TLSCertificateFile {_folder}/certificate.pem\nTLSCertificateKeyFile {_folder}/key.pem";
    }

    private async Task RunAsync(string program, string? tls)
    {
        await File.WriteAllTextAsync(ConfigFile, Config(tls));
        await File.WriteAllTextAsync($"{_folder}/entries.ldif", Entries);
        await Programs.RunAsync(new ProcessStartInfo(program, ["-T", "add", "-q", "-f", ConfigFile, "-l", $"{_folder}/entries.ldif"]));

        _process = Process.Start(program, ["-f", ConfigFile, "-h", tls is null ? StartTlsUrl : $"{StartTlsUrl} {LdapsUrl}", "-d", "0"]);
        await Programs.UntilAsync(() => IsListeningAsync(tls is null ? _ports.Plain : _ports.Secure), "slapd to listen");
    }

    private Task<bool> IsListeningAsync(int port) =>
        _process!.HasExited ? throw new InvalidOperationException($"slapd exited with {_process.ExitCode}.") : Machine.IsListeningAsync(port);

    // The four attribute types are Active Directory's, so that an entry can be shaped like one of its own.
    private string Config(string? tls) => $"""
        include /etc/ldap/schema/core.schema
        include /etc/ldap/schema/cosine.schema
        include /etc/ldap/schema/inetorgperson.schema
        attributetype ( 1.2.840.113556.1.4.2 NAME 'objectGUID' SYNTAX 1.3.6.1.4.1.1466.115.121.1.40 )
        attributetype ( 1.2.840.113556.1.4.8 NAME 'userAccountControl' SYNTAX 1.3.6.1.4.1.1466.115.121.1.27 )
        attributetype ( 1.2.840.113556.1.4.221 NAME 'sAMAccountName' EQUALITY caseIgnoreMatch SYNTAX 1.3.6.1.4.1.1466.115.121.1.15 )
        attributetype ( 1.2.840.113556.1.4.656 NAME 'userPrincipalName' EQUALITY caseIgnoreMatch SYNTAX 1.3.6.1.4.1.1466.115.121.1.15 )
        modulepath /usr/lib/ldap
        moduleload back_mdb
        moduleload memberof
        allow bind_anon_dn
        {tls}
        database mdb
        dbnosync
        directory {_folder}
        suffix "{BaseDn}"
        rootdn "{Manager}"
        rootpw "{TestAuthServer.Password}"
        overlay memberof
        access to attrs=userPassword by anonymous {(tls is null ? "" : "tls_ssf=128")} auth
        access to * by dn.exact="cn=search,{BaseDn}" read by anonymous auth
        """;

    private const string Entries = $"""
        dn: {BaseDn}
        objectClass: domain

        dn: cn=search,{BaseDn}
        objectClass: person
        sn: Search
        userPassword: {SearchPassword}

        dn: {People}
        objectClass: organizationalUnit

        dn: uid=mira,{People}
        objectClass: inetOrgPerson
        cn: Mira Holt
        sn: Holt
        mail: mira@example.test
        memberOf: {Admins}
        userPassword: {TestAuthServer.Password}

        dn: uid=omar,{People}
        objectClass: inetOrgPerson
        cn: Omar Reyes
        sn: Reyes
        mail: omar@example.test
        userPassword: {TestAuthServer.Password}

        dn: {Admins}
        objectClass: groupOfNames
        member: cn=search,{BaseDn}
        member: uid=mira,{People}

        """;
}
