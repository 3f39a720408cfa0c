using System.Data.Common;
using Auth.Application.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>Sorts the two drivers' exceptions into lost races, outages, and the rest, which are bugs.</summary>
public static class DatabaseFaults
{
    private const int SqliteConstraint = 19;
    private const int SqliteGenericError = 1;

    public static bool IsConflict(Exception exception) => Chain(exception).Any(cause => cause
        is ConflictException
        or DbUpdateConcurrencyException
        or PostgresException { SqlState: PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.ForeignKeyViolation }
        or PostgresException { SqlState: PostgresErrorCodes.DeadlockDetected or PostgresErrorCodes.SerializationFailure }
        or SqliteException { SqliteErrorCode: SqliteConstraint });

    public static bool IsOutage(Exception exception) => Chain(exception).Any(cause => cause switch
    {
        // By class: connection, read-only standby, login, missing database, resources, not accepting, shutdown, system.
        PostgresException postgres => postgres.SqlState[..2] is "08" or "25" or "28" or "3D" or "53" or "55" or "57" or "58",
        SqliteException sqlite => sqlite.SqliteErrorCode is not (SqliteConstraint or SqliteGenericError),
        _ => cause is NpgsqlException or TimeoutException or System.Net.Sockets.SocketException,
    });

    /// <summary>Stored text that the database's encoding cannot turn into UTF-8, or a value that is corrupt on disk.</summary>
    internal static bool IsDamagedValue(PostgresException exception) => exception.SqlState
        is PostgresErrorCodes.CharacterNotInRepertoire or PostgresErrorCodes.UntranslatableCharacter or PostgresErrorCodes.DataCorrupted;

    /// <summary>The driver's own words, which name the host but never the password.</summary>
    public static string Describe(Exception exception) => (Chain(exception).OfType<DbException>().FirstOrDefault() ?? exception).Message.Split('\n')[0];

    private static IEnumerable<Exception> Chain(Exception? exception)
    {
        for (; exception is not null; exception = exception.InnerException) yield return exception;
    }
}
