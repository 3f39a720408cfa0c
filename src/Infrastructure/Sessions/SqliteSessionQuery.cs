using System.Data.Common;
using System.Text.Json;
using Auth.Infrastructure.Storage;
using Microsoft.Data.Sqlite;

namespace Auth.Infrastructure.Sessions;

internal sealed class SqliteSessionQuery : SessionQuery, IDisposable
{
    // SQLite keeps the order of a CROSS JOIN, so it starts from the keys whatever it believes about the tables.
    private const string Tables = "json_each($keys) wanted CROSS JOIN auth_sessions s ON s.key = wanted.value CROSS JOIN auth_users u ON u.id = s.user_id";

    private readonly SqliteConnection _connection;
    private readonly SqliteCommand _command;
    private readonly SqliteParameter _keys;

    public SqliteSessionQuery(DatabaseAddress address)
    {
        _connection = new SqliteConnection(address.ConnectionString);
        _command = new SqliteCommand(Sql("wanted.key", Tables), _connection);
        _keys = _command.Parameters.Add("$keys", SqliteType.Text);
    }

    public override ValueTask<SessionAnswer[]> FindAsync(string[] keys)
    {
        // The connection stays open, which keeps the statement prepared.
        _connection.Open();
        _keys.Value = JsonSerializer.Serialize(keys);
        using var rows = _command.ExecuteReader();

        var answers = new SessionAnswer[keys.Length];
        while (rows.Read()) Read(rows, answers);
        return ValueTask.FromResult(answers);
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
