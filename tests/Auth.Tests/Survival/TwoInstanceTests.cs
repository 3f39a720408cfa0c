using Auth.Tests.Harness;

namespace Auth.Tests.Survival;

public class TwoInstanceTests
{
    private const string Unlimited = "Auth__Throttling__Enabled=false";

    [Fact]
    public async Task A_session_ended_on_one_is_refused_by_the_next_request_to_the_other_a_thousand_times_under_load()
    {
        const int users = 8;
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        await using var a = await ServerProcess.StartAsync(database, Unlimited, "Logging__LogLevel__Auth.Application=Warning");
        await using var b = await ServerProcess.StartAsync(database, Unlimited, "Logging__LogLevel__Auth.Application=Warning");
        var (tokens, refusals) = (new string?[users], 0);

        var ending = Task.WhenAll(Enumerable.Range(0, users).Select(async user =>
        {
            var (here, there) = user % 2 == 0 ? (a.NewClient(), b.NewClient()) : (b.NewClient(), a.NewClient());
            (await here.PostAsync("v1/users", new { username = $"user{user}", password = TestAuthServer.Password })).ShouldBe(201);
            for (var i = 0; i < 1000 / users; i++)
            {
                here.Bearer = null;
                tokens[user] = here.Bearer = there.Bearer = (await here.SignInAsync($"user{user}", TestAuthServer.Password)).ShouldBe(201)["token"];
                (await there.GetAsync("v1/sessions/current")).ShouldBe(200);
                (await here.DeleteAsync("v1/sessions/current")).ShouldBe(204);
                (await there.GetAsync("v1/sessions/current")).ShouldBe(401);
                Interlocked.Increment(ref refusals);
            }
        }));

        // The load asks about the very sessions that are ending, so a query that began before a sign-out is often under way.
        async Task LoadAsync(TestClient client, int user)
        {
            for (; !ending.IsCompleted; user += 2)
            {
                client.Bearer = tokens[user % users];
                (await client.GetAsync("v1/sessions/current")).Status.Should().BeOneOf(200, 401);
            }
        }

        await Task.WhenAll(ending, LoadAsync(b.NewClient(), 0), LoadAsync(a.NewClient(), 1)).WaitAsync(TimeSpan.FromMinutes(5));
        refusals.Should().Be(1000);
    }

    [Fact]
    public async Task While_PostgreSQL_is_down_both_answer_503_and_keep_every_cookie_and_afterwards_both_resume()
    {
        await using var cluster = await Machine.NewClusterAsync();
        await using var database = await TestDatabase.CreateAsync(Engine.Postgres, cluster.ConnectionString);
        await using var a = await ServerProcess.StartAsync(database);
        await using var b = await ServerProcess.StartAsync(database);
        const string email = "mira@example.test";
        var mira = new TestUser((await a.NewClient().PostAsync("v1/users", new { email, password = TestAuthServer.Password })).ShouldBe(201)["id"], email, TestAuthServer.Password);
        TestClient[] browsers = [a.NewClient(), b.NewClient()];
        foreach (var browser in browsers) await browser.SignInByFormAsync(mira);

        // Checks are under way as the database dies.
        var checking = Task.WhenAll(browsers.Select(async browser =>
        {
            Reply reply;
            while ((reply = await browser.GetAsync("session")).Status == 200) reply["user.id"].Should().Be(mira.Id);
            return reply;
        }));
        await cluster.StopAsync();
        List<Reply> replies = [.. await checking.WaitAsync(TimeSpan.FromMinutes(1))];
        foreach (var browser in browsers)
        {
            replies.AddRange(await Task.WhenAll(Enumerable.Range(0, 10).SelectMany(_ => new[]
            {
                browser.GetAsync("session"), browser.GetAsync(Features.HasForwardAuth ? "v1/forward-auth" : "v1/me"), browser.GetAsync("/health/ready"),
                browser.DeleteAsync("v1/sessions/current"), browser.SignInAsync(mira.Email, mira.Password),
            })));
            (await browser.GetAsync("/health/live")).ShouldBe(200);
        }

        await cluster.StartAsync();

        replies.Should().AllSatisfy(reply => (reply.Status, reply.Cookies.Count).Should().Be((503, 0)));
        foreach (var browser in browsers)
        {
            (await browser.GetAsync("/health/ready")).ShouldBe(200);
            (await browser.WhoAmIAsync()).Should().Be(mira.Id);
            (await browser.SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
        }

        (await b.NewClient().PostAsync("v1/password-resets", new { email })).ShouldBe(202);
        await new Mailbox(database).NextAsync(email, "Reset");
        a.Lines.Should().Contain(line => line.Contains("The database is unavailable")).And.NotContain(line => line.Contains("A request failed"));
    }
}
