using Auth.Application.Applications;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Applications;

internal sealed class ApplicationTables : IModuleTables
{
    public string Name => "applications";

    public void Build(ModelBuilder model)
    {
        var seen = model.Entity<SeenSession>().ToTable("auth_application_sessions");
        seen.HasKey(s => s.Key);
        seen.HasIndex(s => s.Account).HasFilter("account IS NOT NULL");

        model.Entity<CutOff>().ToTable("auth_application_cut_offs").HasKey(c => c.Subject);
    }
}

internal sealed class ApplicationsOnPostgres : PostgresMigrations<ApplicationTables>;

internal sealed class ApplicationsOnSqlite : SqliteMigrations<ApplicationTables>;
