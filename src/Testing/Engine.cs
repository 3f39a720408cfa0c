namespace Auth.Testing;

/// <summary>The kind of database that a test runs on.</summary>
public enum Engine
{
    /// <summary>A file in a temporary folder.</summary>
    Sqlite,

    /// <summary>A new database in a container, on the server in <c>TEST_POSTGRES</c>, or in a local cluster.</summary>
    Postgres,
}
