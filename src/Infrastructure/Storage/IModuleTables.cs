using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// A module's own tables. They join the server's database context, so they are written in its transactions, exported and imported.
/// A table that has a <c>UserId</c> belongs to that user, and its rows are removed with them.
/// </summary>
public interface IModuleTables
{
    /// <summary>Up to 40 lower-case letters, digits and underscores. It names the module's migration history, so it must never change.</summary>
    string Name { get; }

    /// <summary>Describes the tables, as <see cref="DbContext.OnModelCreating"/> would. They may refer to users, and to no other table of the server.</summary>
    void Build(ModelBuilder model);
}
