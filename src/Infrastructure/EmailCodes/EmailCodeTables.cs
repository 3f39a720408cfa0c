using Auth.Application.EmailCodes;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.EmailCodes;

internal sealed class EmailCodeTables : IModuleTables
{
    public string Name => "email_codes";

    public void Build(ModelBuilder model) => model.Entity<EmailFactor>().ToTable("auth_email_factors").HasKey(f => f.UserId);
}

internal sealed class EmailCodesOnPostgres : PostgresMigrations<EmailCodeTables>;

internal sealed class EmailCodesOnSqlite : SqliteMigrations<EmailCodeTables>;
