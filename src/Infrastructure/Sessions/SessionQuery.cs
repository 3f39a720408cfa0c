using System.Data.Common;
using Auth.Application.Sessions;
using Auth.Application.Users;

namespace Auth.Infrastructure.Sessions;

/// <summary>What a query says of one key. With neither a session nor a fault, there is no such session.</summary>
internal readonly record struct SessionAnswer(StoredSession? Session, Exception? Fault = null);

/// <summary>Reads sessions with their users in plain SQL, because it runs for every request of every application behind us.</summary>
internal abstract class SessionQuery
{
    /// <summary>Answers each key in its own place. Called by one thread at a time.</summary>
    public abstract ValueTask<SessionAnswer[]> FindAsync(string[] keys);

    /// <param name="place">A key's place among the keys, from 0.</param>
    /// <param name="tables">Joins each key to its session, <c>s</c>, and to that session's user, <c>u</c>.</param>
    protected static string Sql(string place, string tables) => $"""
        SELECT {place}, s.id, s.method, s.remember, s.created_at, s.renewed_at, s.expires_at, s.ends_at, s.claims,
               u.id, u.email, u.email_verified_at, u.username, u.name, u.image, u.roles
        FROM {tables}
        WHERE u.banned_at IS NULL
        """;

    protected abstract DateTimeOffset Time(DbDataReader row, int column);

    protected abstract string[] List(DbDataReader row, int column);

    /// <summary>A row that cannot be read, such as one edited by hand, fails its own check and no other.</summary>
    protected void Read(DbDataReader row, SessionAnswer[] answers)
    {
        var place = row.GetInt64(0);
        try
        {
            answers[place] = new SessionAnswer(SessionOf(row));
        }
        catch (Exception exception) when (exception is not DbException)
        {
            answers[place] = new SessionAnswer(null, new InvalidDataException($"The user {row.GetString(9)}, or a session of theirs, is damaged.", exception));
        }
    }

    private StoredSession SessionOf(DbDataReader row)
    {
        string? Text(int column) => row.IsDBNull(column) ? null : row.GetString(column);
        DateTimeOffset? TimeOrNull(int column) => row.IsDBNull(column) ? null : Time(row, column);

        return new StoredSession(
            Id: row.GetString(1),
            Method: row.GetString(2),
            Remember: row.GetBoolean(3),
            CreatedAt: Time(row, 4),
            RenewedAt: Time(row, 5),
            ExpiresAt: Time(row, 6),
            EndsAt: TimeOrNull(7),
            Claims: Text(8),
            new UserView(row.GetString(9), Email: Text(10), EmailVerified: TimeOrNull(11), Username: Text(12), Name: Text(13), Image: Text(14), List(row, 15)));
    }
}
