using Auth.Application.AccessTokens;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.AccessTokens;

internal sealed class AccessTokenTables : IModuleTables
{
    public string Name => "access_tokens";

    public void Build(ModelBuilder model)
    {
        var keys = model.Entity<SigningKey>().ToTable("auth_signing_keys");
        keys.HasKey(k => k.Number);
        keys.Property(k => k.Number).ValueGeneratedNever();
    }
}

internal sealed class AccessTokensOnPostgres : PostgresMigrations<AccessTokenTables>;

internal sealed class AccessTokensOnSqlite : SqliteMigrations<AccessTokenTables>;
