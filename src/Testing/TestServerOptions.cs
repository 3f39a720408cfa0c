using Auth.WebApi.Modules;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Testing;

/// <summary>What a <see cref="TestAuthServer"/> starts with.</summary>
public sealed record TestServerOptions
{
    /// <summary>PostgreSQL, unless SQLite is asked for.</summary>
    public Engine Engine { get; init; } = Engine.Postgres;

    /// <summary>A PostgreSQL server to make the database on, in place of the one that would be found. Its user must be allowed to create databases.</summary>
    public string? PostgresUrl { get; init; }

    /// <summary>Modules of your own.</summary>
    public IReadOnlyList<IAuthModule> Modules { get; init; } = [];

    /// <summary>Each as <c>NAME=value</c>, with the names of the environment. An empty value unsets a default. No file or variable is read.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>Adds or replaces services, after those of the server and the modules.</summary>
    public Action<IServiceCollection>? Services { get; init; }
}
