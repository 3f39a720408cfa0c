using Microsoft.EntityFrameworkCore;

namespace Auth.Infrastructure.Storage;

/// <summary>
/// Finds other roles of PostgreSQL that can reach our tables. Some hosts grant every new table to a role that their public API uses,
/// and that role could then read password hashes and make itself an administrator.
/// </summary>
internal sealed class TableRights(AuthDbContext db, DatabaseAddress address)
{
    private const string Danger = "so whoever can act as that role can read password hashes or change users";

    public async Task<List<string>> WarningsAsync(CancellationToken ct)
    {
        if (!address.IsPostgres) return [];

        string[] tables = [.. db.Model.GetEntityTypes().Select(entity => entity.GetTableName()!), Migrator.HistoryTable, Migrator.OwnHistoryTable];
        var rights = await db.ReadAsync("""
            WITH place AS (SELECT oid, nspname FROM pg_namespace WHERE nspname = coalesce(nullif($1, ''), current_schema())),
            ours AS (SELECT c.oid, relname, relowner, relacl, nspname FROM pg_class c JOIN place ON place.oid = relnamespace WHERE relname = ANY($2)),
            granted AS (
                SELECT 'grant' AS kind, (aclexplode(relacl)).grantee, relowner AS owner, format('%I.%I', nspname, relname) AS object FROM ours
                UNION SELECT 'grant', (aclexplode(attacl)).grantee, relowner, format('%I.%I', nspname, relname) FROM ours JOIN pg_attribute ON attrelid = ours.oid
                UNION SELECT 'default', (aclexplode(defaclacl)).grantee, defaclrole, CASE defaclnamespace WHEN 0 THEN '' ELSE format(' IN SCHEMA %s', defaclnamespace::regnamespace) END
                    FROM pg_default_acl WHERE defaclobjtype = 'r' AND pg_get_userbyid(defaclrole) = current_user
                    AND (defaclnamespace = 0 OR defaclnamespace IN (SELECT oid FROM place)) AND NOT EXISTS (SELECT FROM ours WHERE relname = 'auth_users')
                UNION SELECT 'member', member, 0, quote_ident(rolname) FROM pg_auth_members JOIN pg_roles ON pg_roles.oid = roleid
                    WHERE rolname IN ('pg_read_all_data', 'pg_write_all_data') OR roleid IN (SELECT relowner FROM ours))
            SELECT kind, coalesce(quote_ident(rolname), 'PUBLIC') AS role, string_agg(DISTINCT object, CASE kind WHEN 'default' THEN '' ELSE ', ' END) AS objects
            FROM granted LEFT JOIN pg_roles ON pg_roles.oid = grantee
            WHERE grantee <> owner AND (grantee = 0 OR (rolname <> current_user AND NOT rolsuper))
            GROUP BY 1, 2 ORDER BY 2, 1
            """, [address.Schema ?? "", tables], row => new Right(row.GetString(0), row.GetString(1), row.GetString(2)), ct);
        return rights.ConvertAll(right => right.Kind switch
        {
            "grant" => $"The database role {right.Role} has rights on this server's tables, {Danger}. "
                + $"Unless that is meant, run: REVOKE ALL ON {right.Objects} FROM {right.Role};",
            "member" => $"The database role {right.Role} has rights on this server's tables through another role, {Danger}. "
                + $"Unless that is meant, run: REVOKE {right.Objects} FROM {right.Role};",
            _ => $"The database role {right.Role} will be granted this server's tables when they are made, {Danger}. "
                + $"Add ?schema=auth_server to DATABASE_URL, or run: ALTER DEFAULT PRIVILEGES{right.Objects} REVOKE ALL ON TABLES FROM {right.Role};",
        });
    }

    private sealed record Right(string Kind, string Role, string Objects);
}
