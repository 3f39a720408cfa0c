using System.Collections.Concurrent;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Survival;

public class CrashTests
{
    private const int Rounds = 2;
    private const int Workers = 6;
    private const int AnswersBeforeKill = 15;
    private const int OfEachKind = 40;
    private const string Unlimited = "Auth__Throttling__Enabled=false";

    [Theory, OnBothDatabases]
    public async Task After_kill_9_everything_acknowledged_is_there_with_its_mail_and_nothing_is_half_done(Engine engine)
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(engine);
        var (leavers, resetters) = await PrepareAsync(database);
        var jobs = Enumerable.Range(0, OfEachKind).Select(i => (
            Register: new Job(client => client.PostAsync("v1/users", new { email = $"new{i}@example.test", password = TestAuthServer.Password })),
            Reset: new Job(client => client.PostAsync("v1/password-resets/complete", new { token = resetters[i].Link, newPassword = LinkSteps.NewPassword })),
            SignOut: new Job(client => With(client, leavers[i].Session).DeleteAsync("v1/sessions/current")))).ToList();
        var queue = new ConcurrentQueue<Job>(jobs.SelectMany(three => new[] { three.Register, three.Reset, three.SignOut }));

        for (var round = 0; round < Rounds; round++) await Task.WhenAll(WorkUntilKilledAsync(database, queue), WorkUntilKilledAsync(database, queue));

        // A mail that died with its sender comes due again when its lease ends.
        await using var server = await TestAuthServer.StartAsync(database, Unlimited);
        server.Clock.Advance(TimeSpan.FromMinutes(2));
        var mails = await server.Mail.AllAsync();
        var audit = await database.QueryAsync("SELECT type, user_id FROM auth_audit WHERE user_id IS NOT NULL");
        bool Mailed(string to, string subject) => mails.Exists(mail => mail.To == to && mail.Message.Subject!.Contains(subject));
        bool Audited(string type, string? userId) => audit.Exists(row => row[0].Equals(type) && row[1].Equals(userId));
        async Task<bool> EndedAsync(string session) => (await With(server.NewClient(), session).GetAsync("v1/me")).Status == 401;

        foreach (var (i, (register, reset, signOut)) in jobs.Index())
        {
            var email = $"new{i}@example.test";
            var id = (string?)(await server.NewClient().SignInAsync(email, TestAuthServer.Password)).Json!["user"]?["id"];
            register.ShouldBeWholeOrAbsent(
                id is not null, await database.CountAsync($"auth_users WHERE email = '{email}'") == 1, Mailed(email, "Verify"), Audited("user_created", id));

            var (user, session, link) = resetters[i];
            reset.ShouldBeWholeOrAbsent(
                (await server.NewClient().SignInAsync(user.Email, LinkSteps.NewPassword)).Status == 201, await EndedAsync(session),
                Mailed(user.Email, "was changed"), Audited("password_reset", user.Id), (await server.SpendAsync("password-resets", link)).Status == 400);

            signOut.ShouldBeWholeOrAbsent(await EndedAsync(leavers[i].Session), Audited("signed_out", leavers[i].User.Id));
        }

        jobs.SelectMany(three => new[] { three.Register, three.Reset, three.SignOut }).Should().Contain(job => job.WasCutOff, "a kill must land on requests under way");
    }

    private static async Task<(Person[] Leavers, Person[] Resetters)> PrepareAsync(TestDatabase database)
    {
        await using var server = await TestAuthServer.StartAsync(database, Unlimited);
        List<Person> people = [];
        for (var i = 0; i < 2 * OfEachKind; i++)
        {
            var user = await server.RegisterAsync($"old{i}@example.test");
            people.Add(new Person(user, (await server.SignInAsync(user)).Bearer!, ""));
            if (i >= OfEachKind) (await server.NewClient().PostAsync("v1/password-resets", new { email = user.Email })).ShouldBe(202);
        }

        var links = (await server.Mail.AllAsync()).Where(mail => mail.Message.Subject!.Contains("Reset")).ToDictionary(mail => mail.To, mail => mail.Token);
        return ([.. people[..OfEachKind]], [.. people[OfEachKind..].Select(person => person with { Link = links[person.User.Email] })]);
    }

    /// <summary>The worker that gets the last answer kills the process, while the others still wait for theirs.</summary>
    private static async Task WorkUntilKilledAsync(TestDatabase database, ConcurrentQueue<Job> queue)
    {
        await using var process = await ServerProcess.StartAsync(database, Unlimited);
        var answers = 0;
        await Task.WhenAll(Enumerable.Range(0, Workers).Select(async _ =>
        {
            while (Volatile.Read(ref answers) < AnswersBeforeKill && queue.TryDequeue(out var job))
            {
                await job.RunAsync(process.NewClient());
                if (job.WasCutOff) return;
                if (Interlocked.Increment(ref answers) == AnswersBeforeKill) process.Kill();
            }
        }));
        answers.Should().BeGreaterThanOrEqualTo(AnswersBeforeKill);
    }

    private static TestClient With(TestClient client, string session)
    {
        client.Bearer = session;
        return client;
    }

    private sealed record Person(TestUser User, string Session, string Link);

    private sealed class Job(Func<TestClient, Task<Reply>> send)
    {
        private bool _wasAcknowledged;

        public bool WasCutOff { get; private set; }

        public async Task RunAsync(TestClient client)
        {
            try
            {
                var reply = await send(client);
                reply.Status.Should().BeOneOf([201, 204], "the answer was {0}", reply.Text);
                _wasAcknowledged = true;
            }
            catch (Exception exception) when (exception is HttpRequestException or System.Net.Sockets.SocketException)
            {
                WasCutOff = true;
            }
        }

        /// <summary>All of an acknowledged job's effects, none of an unsent one's, and all or none of one that was cut off.</summary>
        public void ShouldBeWholeOrAbsent(params bool[] effects) =>
            effects.Should().AllBeEquivalentTo(WasCutOff ? effects[0] : _wasAcknowledged, "the effects were {0}", string.Join(", ", effects));
    }
}
