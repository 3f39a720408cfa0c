using System.Globalization;
using Auth.Application.Settings;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>Gives the parameters of libpq, Prisma and hosted databases their meaning in Npgsql, which takes none of them itself.</summary>
internal static class LibpqParameters
{
    private const string DefaultPort = "5432";

    private static readonly string[] SocketFolders = ["/var/run/postgresql", "/tmp"];

    // Those that are read outside the switch below, and those that tune other drivers and poolers.
    private static readonly string[] ReadElsewhere =
    [
        "hostaddr", "search_path", "currentschema", "keepalives_idle", "keepalives_interval", "keepalives_count", "client_encoding", "tcp_user_timeout",
        "pgbouncer", "pool_timeout", "statement_cache_size", "supa", "uselibpqcompat",
    ];

    /// <exception cref="SetupException">It names the parameter at fault, and never a value.</exception>
    public static NpgsqlConnectionStringBuilder ToNpgsql(Dictionary<string, string> given, List<string> unread)
    {
        var all = WithEnvironment(given.Where(parameter => parameter.Value.Length > 0).ToDictionary());
        var settings = new NpgsqlConnectionStringBuilder();
        foreach (var (name, value) in all)
        {
            try
            {
                if (!Apply(settings, name, value, all) && IsPlain(name) && !ReadElsewhere.Contains(name)) unread.Add(name);
            }
            catch (Exception exception) when (exception is FormatException or ArgumentException or OverflowException)
            {
                throw Refusal(name, "has a value that is not valid, or that this server cannot honour");
            }
        }

        // libpq uses no TLS on a socket, whatever sslmode says.
        if (CommaList.Split(settings.Host).All(host => host[0] is '/' or '@')) settings.SslMode = SslMode.Disable;
        return settings;
    }

    public static SetupException Refusal(string parameter, string fault) => new($"DATABASE_URL cannot be used: its {parameter} {fault}.");

    /// <summary>Npgsql reads the variables for the user, the password and the certificates itself.</summary>
    private static Dictionary<string, string> WithEnvironment(Dictionary<string, string> all)
    {
        void Inherit(string name, string variable)
        {
            if (Environment.GetEnvironmentVariable(variable) is { Length: > 0 } value) all.TryAdd(name, value);
        }

        if (!all.ContainsKey("ssl")) Inherit("sslmode", "PGSSLMODE");
        if (all.TryGetValue("hostaddr", out var address) && SslModeNeedsNoName(all)) all["host"] = address;
        if (!all.ContainsKey("host"))
        {
            Inherit("host", "PGHOST");
            Inherit("port", "PGPORT");
            Inherit("dbname", "PGDATABASE");
        }

        all.TryAdd("port", DefaultPort);

        // A socket usually admits by the system's user, so whoever gives a password means TCP.
        var socket = all.ContainsKey("password") ? null : Array.Find(SocketFolders, folder => File.Exists($"{folder}/.s.PGSQL.{all["port"]}"));
        all.TryAdd("host", socket ?? "localhost");
        return all;
    }

    /// <summary>Npgsql checks a certificate against the name that it dials, so with verify-full it must dial the name.</summary>
    private static bool SslModeNeedsNoName(Dictionary<string, string> all) =>
        !all.ContainsKey("host") || (all.GetValueOrDefault("sslmode") != "verify-full" && all.GetValueOrDefault("sslrootcert") != "system");

    /// <summary>Only such a name is repeated in a message, since any other may be part of a password.</summary>
    private static bool IsPlain(string name) => name.Length <= 24 && name.All(c => char.IsAsciiLetter(c) || c == '_');

    /// <summary>False for a parameter that has no meaning here.</summary>
    private static bool Apply(NpgsqlConnectionStringBuilder settings, string name, string value, Dictionary<string, string> all)
    {
        switch (name)
        {
            case "host": settings.Host = HostsOf(value.Split(','), all["port"].Split(',')); break;
            case "port": settings.Port = value.Split(',').Select(Port).ToList()[0]; break;
            case "user": settings.Username = value; break;
            case "password": settings.Password = value; break;
            case "passfile": settings.Passfile = value; break;
            case "dbname": settings.Database = value; break;
            case "schema": settings.SearchPath = value; break;
            case "options": settings.Options = value; break;
            case "application_name": settings.ApplicationName = value; break;
            case "fallback_application_name": settings.ApplicationName = all.GetValueOrDefault("application_name", value); break;
            case "connect_timeout": settings.Timeout = value.StartsWith('-') ? 0 : Number(value); break;
            case "socket_timeout": settings.CommandTimeout = Number(value); break;
            case "connection_limit": settings.MaxPoolSize = Number(value); break;
            case "keepalives": settings.TcpKeepAlive = Number(value) != 0; break;
            case "keepalives_idle" when all.GetValueOrDefault("keepalives") != "0": settings.TcpKeepAliveTime = Number(value); break;
            case "keepalives_interval" when all.GetValueOrDefault("keepalives") != "0": settings.TcpKeepAliveInterval = Number(value); break;
            case "target_session_attrs" when all["host"].Contains(','): settings.TargetSessionAttributes = value; break;
            case "load_balance_hosts": settings.LoadBalanceHosts = value == "random"; break;
            case "krbsrvname": settings.KerberosServiceName = value; break;
            case "gssencmode": settings.GssEncryptionMode = Named<GssEncryptionMode>(value); break;
            case "require_auth": settings.RequireAuth = value.Replace("-", "", StringComparison.Ordinal); break;
            case "channel_binding": settings.ChannelBinding = Named<ChannelBinding>(value); break;
            case "sslnegotiation": settings.SslNegotiation = Named<SslNegotiation>(value); break;
            case "ssl" or "sslmode" or "sslaccept" or "requiressl": settings.SslMode = SslModeOf(all); break;
            case "sslrootcert": (settings.RootCertificate, settings.SslMode) = (value == "system" ? null : value, SslModeOf(all)); break;

            // To libpq, sslcert is the client's certificate and comes with a key. To Prisma it is the server's.
            case "sslcert" when !all.ContainsKey("sslkey"): settings.RootCertificate = value; break;
            case "sslcert" or "sslidentity": settings.SslCertificate = value; break;
            case "sslkey": settings.SslKey = value; break;
            case "sslpassword": settings.SslPassword = value; break;

            // These ask for what Npgsql does anyway.
            case "sslcompression" or "sslsni": break;
            case "sslcertmode" when value == "allow": break;
            case "ssl_min_protocol_version" when value is "TLSv1" or "TLSv1.1" or "TLSv1.2": break;
            case "ssl_max_protocol_version" when value == "TLSv1.3": break;

            // Other parameters, such as pgbouncer, tune other drivers. One that chooses or checks the server must not be dropped in silence.
            case "service" or "requirepeer" or "sslcrl" or "sslcrldir": throw Refusal(name, "is not supported. Write the connection without it");
            case "sslcertmode" or "ssl_min_protocol_version" or "ssl_max_protocol_version": throw new FormatException();
            case var _ when name.StartsWith("ssl", StringComparison.Ordinal):
                throw Refusal(IsPlain(name) ? name : "TLS parameter", "is not known. Check its spelling");
            default: return false;
        }

        return true;
    }

    private static string HostsOf(string[] hosts, string[] ports)
    {
        if (hosts is [var only]) return only;
        if (ports.Length != 1 && ports.Length != hosts.Length) throw Refusal("port", "must be one number, or one for each host");

        return string.Join(',', hosts.Select((host, i) =>
            $"{(host.Length == 0 ? "localhost" : host.Contains(':') ? $"[{host}]" : host)}:{(ports[i % ports.Length] is { Length: > 0 } port ? port : DefaultPort)}"));
    }

    private static SslMode SslModeOf(Dictionary<string, string> all) =>
        (all.GetValueOrDefault("sslmode") ?? all.GetValueOrDefault("ssl") ?? (all.GetValueOrDefault("requiressl") == "1" ? "require" : null)) switch
        {
            "disable" or "false" or "0" => SslMode.Disable,
            _ when all.GetValueOrDefault("sslaccept") == "strict" || all.GetValueOrDefault("sslrootcert") == "system" => SslMode.VerifyFull,

            // Given an authority, libpq checks the certificate against it. Npgsql would ignore the file in these modes.
            null or "require" or "true" or "1" when all.ContainsKey("sslrootcert") => SslMode.VerifyCA,
            null => SslMode.Prefer,
            "true" or "1" or "no-verify" => SslMode.Require,
            var mode => Named<SslMode>(mode),
        };

    private static T Named<T>(string value)
        where T : struct, Enum => value.Any(char.IsDigit) ? throw new FormatException() : Enum.Parse<T>(value.Replace("-", ""), ignoreCase: true);

    private static int Number(string value) => int.Parse(value, NumberStyles.None, CultureInfo.InvariantCulture);

    private static int Port(string value) =>
        Number(value.Length == 0 ? DefaultPort : value) is > 0 and <= ushort.MaxValue and var port ? port : throw new FormatException();
}
