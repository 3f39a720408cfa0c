using System.Data.Common;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>Planning our queries costs more than running them, so they are prepared, unless a pooler would lose them.</summary>
internal static class PostgresConnections
{
    private const int PreparedStatements = 64;

    /// <exception cref="SetupException">The database does not answer.</exception>
    public static NpgsqlDataSource CreatePool(DatabaseAddress address)
    {
        var settings = new NpgsqlConnectionStringBuilder(address.ConnectionString);
        var isDirect = Probe(address, IsDirectAsync);
        if (isDirect && settings.Keys.All(given => given != "Max Auto Prepare")) settings.MaxAutoPrepare = PreparedStatements;
        return NpgsqlDataSource.Create(settings);
    }

    public static NpgsqlDataSource CreateUnpooled(DatabaseAddress address) =>
        NpgsqlDataSource.Create(new NpgsqlConnectionStringBuilder(address.ConnectionString) { Pooling = false });

    /// <summary>A pooler shows itself by making up the process id that it tells its clients.</summary>
    public static async Task<bool> IsDirectAsync(NpgsqlConnection connection)
    {
        await using var identify = new NpgsqlCommand("SELECT pg_backend_pid()", connection);
        return connection.ProcessID.Equals(await identify.ExecuteScalarAsync());
    }

    /// <summary>Stays with tables that lie in the default schema, since moving to the named one would seem to lose every user.</summary>
    public static DatabaseAddress SettleSchema(DatabaseAddress address, SettingsNotes notes)
    {
        if (!address.IsSchemaInDoubt || !Probe(address, connection => HasTablesOnlyElsewhereAsync(connection, address.Schema!))) return address;

        notes.Warnings.Add($"DATABASE_URL has a search_path that names the schema {address.Schema}, but this server's tables are in the default schema, "
            + "and are used where they are. Remove search_path, or move the tables, or write schema= to start a new installation there.");
        return address with { Schema = null };
    }

    private static async Task<bool> HasTablesOnlyElsewhereAsync(NpgsqlConnection connection, string schema)
    {
        const string Sql = "SELECT bool_or(schemaname = current_schema()) AND NOT bool_or(schemaname = $1) FROM pg_tables WHERE tablename = 'auth_keys'";
        await using var find = new NpgsqlCommand(Sql, connection) { Parameters = { new() { Value = schema } } };
        return await find.ExecuteScalarAsync() is true;
    }

    /// <summary>A pooler takes connections for a database that is down, so the first answer gets only the time that connecting does.</summary>
    private static bool Probe(DatabaseAddress address, Func<NpgsqlConnection, Task<bool>> ask)
    {
        var settings = new NpgsqlConnectionStringBuilder(address.ConnectionString) { Pooling = false };
        settings.CommandTimeout = settings.Timeout;
        try
        {
            return Task.Run(async () =>
            {
                await using var source = NpgsqlDataSource.Create(settings);
                await using var connection = await source.OpenConnectionAsync();
                return await ask(connection);
            }).GetAwaiter().GetResult();
        }
        catch (Exception exception) when (exception is DbException or ArgumentException or NotSupportedException || DatabaseFaults.IsOutage(exception))
        {
            throw DatabaseFaults.Unusable(address, exception);
        }
    }
}
