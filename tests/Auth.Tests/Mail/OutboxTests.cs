using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.EntityFrameworkCore;

namespace Auth.Tests.Mail;

public class OutboxTests
{
    [Theory, OnBothDatabases]
    public async Task While_the_mail_server_is_down_mail_waits_encrypted_with_growing_pauses_and_then_arrives(Engine engine)
    {
        var port = Programs.FreePort();
        await using var server = await TestAuthServer.StartAsync(engine, $"EMAIL_SERVER=smtp://127.0.0.1:{port}", SmtpPeer.Sender);
        var mira = await server.RegisterAsync();
        await server.FirstFailureAsync();
        await PassTimeUntilAsync(server, () => server.Log.Text.Contains("tried again in 2 s"));
        var queued = string.Join(' ', (await server.Database.QueryAsync("SELECT * FROM auth_outbox")).Single());

        await using var smtp = new SmtpPeer(port: port);
        await PassTimeUntilAsync(server, () => !smtp.Received.IsEmpty);

        var mail = (await smtp.FirstAsync()).Mail;
        queued.Should().NotContainAny(mail.Token, mira.Email, "verify-email");
        server.Log.Text.Should().Contain("tried again in 1 s").And.NotContain(mail.Token);
        (await server.SpendAsync("email-verifications", mail.Token)).ShouldBe(204);
    }

    [Theory, OnBothDatabases]
    public async Task Two_instances_deliver_each_mail_once(Engine engine)
    {
        await using var smtp = new SmtpPeer();
        await using var server = await TestAuthServer.StartAsync(engine, $"EMAIL_SERVER=smtp://127.0.0.1:{smtp.Port}", SmtpPeer.Sender);
        await using var other = await server.StartAnotherAsync();

        var users = await Task.WhenAll(Enumerable.Range(0, 30).Select(i => (i % 2 == 0 ? server : other).RegisterAsync($"user{i}@example.test")));

        await server.Mail.AllAsync();
        await Task.WhenAll(server.StopAsync(), other.StopAsync());
        smtp.Received.Select(delivery => delivery.Recipient).Should().BeEquivalentTo(users.Select(user => user.Email));
    }

    [Theory, OnBothDatabases]
    public async Task A_change_whose_mail_cannot_be_queued_does_not_happen(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        await server.Database.QueryAsync("ALTER TABLE auth_outbox RENAME TO out_of_reach");

        var reply = await server.NewClient().PostAsync("v1/users", new { email = "mira@example.test", password = TestAuthServer.Password });

        reply.Status.Should().BeOneOf(500, 503);
        (await server.Database.CountAsync("auth_users")).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task A_mail_that_a_killed_process_was_sending_is_sent_by_the_next(Engine engine)
    {
        await using var database = await TestDatabase.CreateAsync(engine);
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        var origin = $"http://127.0.0.1:{Programs.FreePort()}";
        using (var process = Launch(database, $"ASPNETCORE_URLS={origin}", $"EMAIL_SERVER=smtp://{silent.LocalEndpoint}", SmtpPeer.Sender))
        {
            try
            {
                var client = new TestClient($"{origin}/api/auth");
                await Programs.UntilAsync(() => client.GetAsync("/health/ready").ContinueWith(asked => asked.IsCompletedSuccessfully), "the server to listen");

                // The answer does not wait for a mail server that never greets.
                (await client.PostAsync("v1/users", new { email = "mira@example.test", password = TestAuthServer.Password })).ShouldBe(201);
                await Programs.UntilAsync(() => Task.FromResult(silent.Pending()), "the delivery to begin");
            }
            finally
            {
                process.Kill();
                await process.WaitForExitAsync();
            }
        }

        await using var next = await TestAuthServer.StartAsync(database);
        next.Clock.Advance(TimeSpan.FromMinutes(1));

        (await next.SpendAsync("email-verifications", (await next.Mail.NextAsync("mira@example.test", "Verify")).Token)).ShouldBe(204);
    }

    private static Task PassTimeUntilAsync(TestAuthServer server, Func<bool> isDone) => Programs.UntilAsync(() =>
    {
        server.Clock.Advance(TimeSpan.FromMilliseconds(100));
        return Task.FromResult(isDone());
    }, "the next attempt");

    private static Process Launch(TestDatabase database, params string[] settings)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "Auth.WebApi.dll")])
        {
            WorkingDirectory = database.Folder,
            RedirectStandardOutput = true,
        };
        foreach (var pair in TestAuthServer.DefaultSettings(database).Concat(settings).Select(setting => setting.Split('=', 2))) start.Environment[pair[0]] = pair[1];
        return Process.Start(start)!;
    }
}
