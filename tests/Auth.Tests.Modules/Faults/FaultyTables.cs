using Auth.Domain.Users;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Modules.Faults;

public sealed class Row
{
    public int Id { get; init; }
}

public abstract class FaultyTables(string name, Action<ModelBuilder> build) : IModuleTables
{
    public string Name => name;

    public void Build(ModelBuilder model) => build(model);
}

public sealed class Unmigrated() : FaultyTables("unmigrated", model => model.Entity<Row>().ToTable("rows"));

public sealed class UnmigratedSqlite : SqliteMigrations<Unmigrated>;

public sealed class Squatting() : FaultyTables("squatting", model => model.Entity<Row>().ToTable("auth_sessions"));

public sealed class SquattingSqlite : SqliteMigrations<Squatting>;

public sealed class Copying() : FaultyTables("copying", model => model.Entity<Row>().ToTable("books"));

public sealed class CopyingSqlite : SqliteMigrations<Copying>;

public sealed class WithoutContext() : FaultyTables("without_context", model => model.Entity<Row>());

public sealed class Misnamed() : FaultyTables("My Tables", model => model.Entity<Row>());

public sealed class Untied() : FaultyTables("untied", model => model.Entity<Row>().ToTable("visits").Property<Guid>("UserId"));

public sealed class UntiedSqlite : SqliteMigrations<Untied>;

public sealed class Meddling() : FaultyTables("meddling", model => model.Entity<User>().Property<string>("Nick"));

public sealed class MeddlingSqlite : SqliteMigrations<Meddling>;
