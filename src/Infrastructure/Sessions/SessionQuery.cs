using System.Data.Common;
using Auth.Application.Sessions;
using Auth.Application.Users;

namespace Auth.Infrastructure.Sessions;

/// <summary>Reads sessions with their users in plain SQL, because it runs for every request of every application behind us.</summary>
internal abstract class SessionQuery(DeclaredFields fields)
{
    /// <summary>Of a session <c>s</c> and its user <c>u</c>. Before them, a query selects the index of the check that the row answers.</summary>
    protected const string Columns = """
        s.id, s.method, s.remember, s.created_at, s.renewed_at, s.expires_at, s.ends_at, s.claims,
        u.id, u.email, u.email_verified_at, u.username, u.name, u.image, u.roles, u.fields
        """;

    private const int UserIdColumn = 9;

    /// <summary>How many more queries may run beside this one, each from <see cref="BorrowAsync"/>.</summary>
    public virtual int Spares => 0;

    public virtual Task<BorrowedSessionQuery> BorrowAsync() => throw new NotSupportedException();

    /// <summary>
    /// Answers each check as its row arrives, so that the server replies to the first while the database still looks for the last.
    /// Checks that have no row are left unanswered. Called by one thread at a time.
    /// </summary>
    public abstract Task AnswerAsync(IReadOnlyList<SessionCheck> checks);

    protected abstract DateTimeOffset Time(DbDataReader row, int column);

    protected abstract string[] List(DbDataReader row, int column);

    protected void Answer(DbDataReader row, IReadOnlyList<SessionCheck> checks)
    {
        var check = checks[(int)row.GetInt64(0)];
        try
        {
            check.TrySetResult(SessionOf(row));
        }
        catch (Exception exception) when (exception is not DbException)
        {
            // The fault is in a value, as after an edit by hand, and not in the database: the other checks go on.
            check.TrySetException(new InvalidDataException($"The user {row.GetString(UserIdColumn)}, or a session of theirs, is damaged.", exception));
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
            new UserView(
                row.GetString(UserIdColumn), Email: Text(10), EmailVerified: TimeOrNull(11), Username: Text(12), Name: Text(13), Image: Text(14), List(row, 15))
            {
                Fields = fields.Show(Text(16)),
            });
    }
}
