using System.Data.Common;
using System.Text.Json;
using Auth.Application.Users;
using Auth.Infrastructure.Storage;
using Microsoft.Data.Sqlite;

namespace Auth.Infrastructure.Sessions;

internal sealed class SqliteSessionQuery : SessionQuery, IDisposable
{
    // To json_each, "key" is an element's index. CROSS JOIN makes SQLite start from that list, whatever it believes about the tables.
    private const string Sql = $"""
        SELECT wanted.key, {Columns}
        FROM json_each($keys) wanted
            CROSS JOIN auth_sessions s ON s.key = wanted.value
            CROSS JOIN auth_users u ON u.id = s.user_id
        WHERE u.banned_at IS NULL
        """;

    private readonly SqliteConnection _connection;
    private readonly SqliteCommand _command;
    private readonly SqliteParameter _keys;

    public SqliteSessionQuery(DatabaseAddress address, DeclaredFields fields) : base(fields)
    {
        _connection = new SqliteConnection(address.ConnectionString);
        _command = new SqliteCommand(Sql, _connection);
        _keys = _command.Parameters.Add("$keys", SqliteType.Text);
    }

    public override Task AnswerAsync(IReadOnlyList<SessionCheck> checks)
    {
        // The connection stays open, which keeps the statement prepared.
        _connection.Open();
        _keys.Value = JsonSerializer.Serialize(checks.Select(check => check.Key));
        using var rows = _command.ExecuteReader();
        while (rows.Read()) Answer(rows, checks);
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        _command.Dispose();
        _connection.Dispose();

        // Closing the last connection folds the write-ahead log into the database file.
        SqliteConnection.ClearPool(_connection);
    }

    protected override DateTimeOffset Time(DbDataReader row, int column) => new(row.GetInt64(column), TimeSpan.Zero);

    protected override string[] List(DbDataReader row, int column) =>
        row.GetString(column) is not "[]" and var json ? JsonSerializer.Deserialize<string[]>(json)! : [];
}
