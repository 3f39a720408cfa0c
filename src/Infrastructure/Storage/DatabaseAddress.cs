using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary><c>DATABASE_URL</c>, understood.</summary>
/// <param name="Schema">On PostgreSQL, the schema that qualifies every table. A pooler would lose a <c>search_path</c>.</param>
public sealed partial record DatabaseAddress(bool IsPostgres, string ConnectionString, string? Schema = null)
{
    private const string Separators = "=:@";
    private const string Hidden = "(a name with =, : or @ in it)";

    /// <summary>Parameters that nothing here reads and no other driver is known to, separated by commas.</summary>
    internal string UnreadParameters { get; init; } = "";

    /// <summary>
    /// The schema came from a parameter that version 1.0 ignored, so an installation's tables may lie in the default schema instead.
    /// </summary>
    internal bool IsSchemaInDoubt { get; init; }

    internal bool IsMissingFile => !IsPostgres && !File.Exists(new SqliteConnectionStringBuilder(ConnectionString).DataSource);

    public static DatabaseAddress Read(IConfiguration configuration, DataDirectory directory)
    {
        var address = Parse(configuration.ReadVariable("DATABASE_URL") ?? directory.PathOf("auth.db"));
        if (address.IsPostgres) RefuseMissingFiles(new NpgsqlConnectionStringBuilder(address.ConnectionString));
        foreach (var name in CommaList.Split(address.UnreadParameters))
        {
            SettingsNotes.Of(configuration).Warnings.Add($"DATABASE_URL has the parameter {name}, which this server does not read.");
        }

        return address;
    }

    /// <exception cref="SetupException">Its message never repeats the text, which may hold a password.</exception>
    public static DatabaseAddress Parse(string text)
    {
        try
        {
            if (LibpqText.IsUrl(text)) return Libpq(LibpqText.ParseUrl(text));
            if (LibpqText.IsKeywords(text)) return Libpq(LibpqText.ParseKeywords(text), needsKnownName: true);
            if (text.StartsWith("Data Source=", StringComparison.OrdinalIgnoreCase)) return Sqlite(new SqliteConnectionStringBuilder(text).DataSource);
            if (text.Split(':', 2) is ["file" or "sqlite", var rest])
            {
                return Sqlite(Uri.UnescapeDataString(rest.Split('?')[0][(rest.StartsWith("//", StringComparison.Ordinal) ? 2 : 0)..]));
            }

            if (text.Contains("://", StringComparison.Ordinal)) throw new FormatException();
            if (text.Contains('=')) return Postgres(new NpgsqlConnectionStringBuilder(text));

            // A URL without its scheme, or a variable that nothing expanded, must not become the name of a new and empty database.
            return text.LastIndexOf(':') > 1 || text.StartsWith('$') || text.Contains("${", StringComparison.Ordinal) || LooksLikeLogin(text)
                ? throw new FormatException()
                : Sqlite(text);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException or OverflowException or KeyNotFoundException)
        {
            throw new SetupException(
                "DATABASE_URL cannot be read. Write postgres://user:password@host:5432/database, a connection string of libpq or Npgsql, or the path of a SQLite file.");
        }
    }

    /// <summary>Names the database without its password.</summary>
    public override string ToString()
    {
        if (!IsPostgres) return $"SQLite database {new SqliteConnectionStringBuilder(ConnectionString).DataSource}";

        var postgres = new NpgsqlConnectionStringBuilder(ConnectionString);
        var name = postgres.Database?.AsSpan().ContainsAny(Separators) == true ? Hidden : postgres.Database;
        return $"PostgreSQL database {name} at {postgres.Host}{(postgres.Host?.Contains(',') == true ? "" : $":{postgres.Port}")}";
    }

    /// <summary>
    /// After a mistyped separator, the name of the database or the user runs on into the next parameter, which may be the password.
    /// PostgreSQL's messages quote such a name, and may cut it short.
    /// </summary>
    internal string Masked(string message)
    {
        if (!IsPostgres) return message;

        var postgres = new NpgsqlConnectionStringBuilder(ConnectionString);
        foreach (var name in new[] { postgres.Database, postgres.Username }.OfType<string>())
        {
            if (name.AsSpan().IndexOfAny(Separators) is >= 0 and var at) message = Regex.Replace(message, $"{Regex.Escape(name[..(at + 1)])}[^\"]*", Hidden);
        }

        return message;
    }

    /// <summary>As Oracle writes it: <c>user/password@host/database</c>.</summary>
    private static bool LooksLikeLogin(string path) => path.Contains('@') && !Path.IsPathRooted(path) && !Path.HasExtension(path) && !File.Exists(path);

    private static DatabaseAddress Sqlite(string path) => path is "" or ":memory:" || NamesPassword().IsMatch(path)
        ? throw new FormatException()
        : new(false, new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), ForeignKeys = true, DefaultTimeout = 10 }.ToString());

    /// <param name="needsKnownName">Any text with an equals sign has the form of keywords, and must not come to mean localhost.</param>
    private static DatabaseAddress Libpq(Dictionary<string, string> parameters, bool needsKnownName = false)
    {
        if (needsKnownName && !parameters.Keys.Any(name => name is "host" or "hostaddr" or "dbname" or "service")) throw new FormatException();

        var searchPath = parameters.GetValueOrDefault("search_path") ?? parameters.GetValueOrDefault("currentschema");
        var first = CommaList.Split(searchPath).Select(schema => schema.Trim('"')).FirstOrDefault(schema => schema != "$user");
        var isSchemaInDoubt = first is not null && parameters.TryAdd("schema", first);
        List<string> unread = [];
        return Postgres(LibpqParameters.ToNpgsql(parameters, unread)) with { IsSchemaInDoubt = isSchemaInDoubt, UnreadParameters = string.Join(',', unread) };
    }

    /// <summary>The driver would say only that the handshake failed.</summary>
    private static void RefuseMissingFiles(NpgsqlConnectionStringBuilder settings)
    {
        (string Name, string? Path)[] files = settings.SslMode == SslMode.Disable ? [] :
        [
            ("sslrootcert", settings.SslMode >= SslMode.VerifyCA ? settings.RootCertificate : null), ("sslcert", settings.SslCertificate), ("sslkey", settings.SslKey),
        ];
        if (Array.Find(files, file => file.Path is not null && !File.Exists(file.Path)).Name is { } name)
        {
            throw LibpqParameters.Refusal(name, "names a file that does not exist");
        }
    }

    private static DatabaseAddress Postgres(NpgsqlConnectionStringBuilder settings)
    {
        if (string.IsNullOrEmpty(settings.Host)) throw new FormatException();

        // The host is shown in messages, and with a separator in it, the rest of the text has run into it.
        if (!Hosts().IsMatch(settings.Host)) throw LibpqParameters.Refusal("host", "is not a name, an IP address or a socket's folder. Check the separators around it");

        var given = settings.Keys.ToHashSet();
        if (!given.Contains("Timeout")) settings.Timeout = 5;
        if (!given.Contains("Command Timeout")) settings.CommandTimeout = 10;
        if (!given.Contains("Cancellation Timeout")) settings.CancellationTimeout = -1;
        if (!given.Contains("Maximum Pool Size")) settings.MaxPoolSize = 20;
        if (!given.Contains("GSS Encryption Mode")) settings.GssEncryptionMode = GssEncryptionMode.Disable;

        // We leave no state on a connection, so there is nothing to reset, and any pooler will do.
        settings.NoResetOnClose = true;
        settings.ApplicationName ??= "auth-server";

        var schema = CommaList.Split(settings.SearchPath).FirstOrDefault();
        settings.SearchPath = null;
        return schema?.All(c => char.IsLetterOrDigit(c) || c is '_' or '-') == false
            ? throw new SetupException("DATABASE_URL names a schema with characters other than letters, digits, hyphens and underscores. Choose a plainer name.")
            : new(true, settings.ToString(), schema);
    }

    [GeneratedRegex(@"\A([/@][^=,;]*|[\w.:%\[\]-]+)(, *([/@][^=,;]*|[\w.:%\[\]-]+))*\z")]
    private static partial Regex Hosts();

    [GeneratedRegex(@"(password|pwd)\s*=", RegexOptions.IgnoreCase)]
    private static partial Regex NamesPassword();
}
