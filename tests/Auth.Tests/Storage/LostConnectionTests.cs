using System.Net;
using System.Net.Sockets;
using Auth.Application.Settings;
using Auth.Tests.Admin;
using Auth.Tests.Harness;

namespace Auth.Tests.Storage;

public class LostConnectionTests
{
    [Fact]
    public async Task After_PostgreSQL_has_closed_the_idle_connections_the_very_next_request_succeeds()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        await using var server = await TestAuthServer.StartAsync(database, "Auth__Session__RecentAge=1.00:00:00", "Auth__Session__UpdateAge=00:01:00");
        var (admin, mira) = (await server.SignInAdminAsync(), await server.RegisterAsync());
        var (backEnd, session) = (await admin.NewBackEndAsync(), await server.SignInAsync(mira));
        Func<Task<Reply>>[] requests =
        [
            () => server.NewClient().SignInAsync(mira.Email, mira.Password),
            () => server.NewClient().PostAsync("v1/users", new { username = "noor", password = mira.Password }),
            () => server.NewClient().PostAsync("v1/password-resets", new { email = mira.Email }),
            () => backEnd.GetAsync("v1/admin/users"),
            () => admin.PostAsync("v1/admin/api-keys", new { name = "Once" }),
            () => admin.PutAsync($"v1/admin/users/{mira.Id}/roles", new { roles = new[] { "staff" } }),
            () => session.DeleteAsync("v1/sessions/current"),
            () =>
            {
                server.Clock.Advance(TimeSpan.FromMinutes(2));
                return admin.GetAsync("v1/me");
            },
        ];

        foreach (var (index, request) in requests.Index())
        {
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => backEnd.GetAsync("v1/admin/audit")));
            await server.Mail.AllAsync();
            await database.QueryAsync("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()");

            (await request()).Status.Should().BeInRange(200, 204, "of request {0}: {1}", index, server.Log.Text);
        }

        (await database.CountAsync("auth_api_keys")).Should().Be(2);
    }

    [Fact]
    public async Task A_database_that_hangs_at_the_start_is_tried_once()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();

        var start = () => TestAuthServer.StartAsync(Engine.Sqlite, $"DATABASE_URL=postgres://auth@{silent.LocalEndpoint}/auth?connect_timeout=1&socket_timeout=600");

        await start.Should().ThrowAsync<SetupException>().WithMessage("DATABASE_URL*did not answer in time*");
        (await silent.AcceptTcpClientAsync()).Dispose();
        silent.Pending().Should().BeFalse();
    }

    [Fact]
    public async Task Behind_a_pooler_a_database_that_is_down_gets_the_time_of_a_connection_at_the_start_and_is_a_503_later()
    {
        await using var cluster = await Machine.NewClusterAsync();
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres, cluster.ConnectionString);
        await using var pooler = await PgBouncer.StartOwnAsync(cluster.ConnectionString);
        var url = $"DATABASE_URL={database.Url};Port={pooler.Port}";
        await using var server = await TestAuthServer.StartAsync(database, $"{url};Command Timeout=2");
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);

        await cluster.StopAsync();
        var replies = await Task.WhenAll(client.GetAsync("v1/me"), server.NewClient().SignInAsync(mira.Email, mira.Password));
        var start = await Record.ExceptionAsync(() => TestAuthServer.StartAsync(database, $"{url};Command Timeout=600;Timeout=2").WaitAsync(TimeSpan.FromSeconds(90)));
        await cluster.StartAsync();

        replies.Should().AllSatisfy(reply => reply.ShouldFailWith(503, "service_unavailable"));
        start.Should().BeOfType<SetupException>();
    }
}
