using System.Text.RegularExpressions;
using Auth.Tests.Cli;
using Auth.Tests.Harness;

namespace Auth.Tests.Storage;

public class TableRightsTests
{
    [Theory]
    [InlineData("ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO anon", "SELECT 1", "anon")]
    [InlineData("SELECT 1", "GRANT SELECT (password_hash) ON auth_users TO anon", "anon")]
    [InlineData("SELECT 1", "GRANT INSERT ON auth_sessions TO PUBLIC", "PUBLIC")]
    [InlineData("CREATE ROLE keeper", "ALTER TABLE auth_users OWNER TO keeper; GRANT keeper TO anon", "anon")]
    [InlineData("SELECT 1", "GRANT pg_read_all_data TO anon", "anon")]
    public async Task Another_role_with_rights_on_our_tables_is_named_with_a_fix_that_works(string beforeTables, string afterTables, string role)
    {
        await using var cluster = await Machine.NewClusterAsync();
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres, cluster.ConnectionString);
        await database.QueryAsync($"CREATE ROLE anon; {beforeTables}");
        var early = (await new Shell(database).RunAsync("doctor")).Output;
        await (await TestAuthServer.StartAsync(database)).DisposeAsync();
        await database.QueryAsync(afterTables);

        await using var exposed = await TestAuthServer.StartAsync(database);
        var doctor = (await new Shell(database).RunAsync("doctor")).Output;
        await database.QueryAsync(Regex.Match(exposed.Log.Text, "run: (REVOKE .*;)").Groups[1].Value);

        early.Contains("anon will be granted").Should().Be(beforeTables.Contains("anon"));
        exposed.Log.Text.Should().Contain($"Warning: The database role {role} has rights");
        doctor.Should().Contain($"WARNING database: The database role {role} has rights");
        await using var mended = await TestAuthServer.StartAsync(database);
        mended.Log.Text.Should().NotContain("database role");
        (await database.QueryAsync("SELECT has_any_column_privilege('anon', 'auth_users', 'SELECT') OR has_table_privilege('anon', 'auth_sessions', 'INSERT')"))[0][0].Should().Be(false);
    }
}
