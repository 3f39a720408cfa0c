using System.Data.Common;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Auth.Application.Settings;
using Auth.Application.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Auth.Infrastructure.Storage;

/// <summary>Sorts the two drivers' exceptions into lost races, outages, and the rest, which are bugs.</summary>
public static partial class DatabaseFaults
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

    /// <summary>The server closed a connection that had been open, as at a restart, a failover or an idle time-out.</summary>
    internal static bool IsLostConnection(Exception exception) => Chain(exception).Any(cause => IsFarewell(cause) || cause
        is PostgresException { SqlState: PostgresErrorCodes.CrashShutdown }
        or PostgresException { SqlState: PostgresErrorCodes.ProtocolViolation, MessageText: "server conn crashed?" }
        or NpgsqlException { InnerException: IOException });

    /// <summary>The server said that it closes the connection. It sends its pending answers first, so a statement that has none was not run.</summary>
    internal static bool IsFarewell(Exception exception) => exception
        is PostgresException { SqlState: PostgresErrorCodes.AdminShutdown or PostgresErrorCodes.IdleSessionTimeout }
        or PostgresException { SqlState: PostgresErrorCodes.ProtocolViolation, MessageText: "client_idle_timeout" };

    /// <summary>The driver's own words, which name the host but never the password.</summary>
    public static string Describe(Exception exception) => (Chain(exception).OfType<DbException>().FirstOrDefault() ?? exception) switch
    {
        // These repeat the user's name, which holds the password too if the colon between them was mistyped.
        PostgresException { SqlState: ['2', '8', ..] } refused => $"{refused.SqlState}: {Quoted().Replace(refused.MessageText, "$1 of DATABASE_URL")}",
        NpgsqlException { InnerException: TimeoutException } => "It did not answer in time.",
        NpgsqlException { InnerException: AuthenticationException or CryptographicException, InnerException: { } cause } =>
            $"The TLS handshake failed; check sslmode, sslrootcert and the host's name. {cause.Message.Split('\n')[0]}",
        var other => other.Message.Split('\n')[0],
    };

    internal static SetupException Unusable(DatabaseAddress address, Exception exception) =>
        new($"DATABASE_URL names the {address}, which cannot be used: {address.Masked(Describe(exception))}");

    private static IEnumerable<Exception> Chain(Exception? exception)
    {
        for (; exception is not null; exception = exception.InnerException) yield return exception;
    }

    [GeneratedRegex("""(user|role) "[^"]*"(?=[ ,]|$)""")]
    private static partial Regex Quoted();
}
