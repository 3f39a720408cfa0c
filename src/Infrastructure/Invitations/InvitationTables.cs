using Auth.Application.Invitations;
using Auth.Infrastructure.Storage;
using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Invitations;

internal sealed class InvitationTables : IModuleTables
{
    public string Name => "invitations";

    public void Build(ModelBuilder model)
    {
        var invitations = model.Entity<Invitation>().ToTable("auth_invitations");
        invitations.HasIndex(i => i.Hash).IsUnique();
        invitations.HasIndex(i => i.Email).IsUnique();
    }
}

internal sealed class InvitationsOnPostgres : PostgresMigrations<InvitationTables>;

internal sealed class InvitationsOnSqlite : SqliteMigrations<InvitationTables>;
