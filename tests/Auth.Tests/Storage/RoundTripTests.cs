using Auth.Tests.Harness;

namespace Auth.Tests.Storage;

/// <summary>With a database in another zone, these counts are most of what a request costs.</summary>
public class RoundTripTests
{
    private const string Password = TestAuthServer.Password;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Signing_in_and_registering_take_four_round_trips_and_signing_out_takes_two(bool isPooled)
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        using var relay = new CountingRelay(isPooled ? await PgBouncer.BeforeAsync(database.Url) : database.Url);
        await using var server = await relay.StartQuietServerAsync(database);
        var (mira, newcomers) = (await server.RegisterAsync(), 0);
        await server.RegisterAsync("noor@bücher.example");
        var browser = server.NewClient();

        async Task SignInAsync(string login, string password, int status) => (await server.NewClient().SignInAsync(login, password)).ShouldBe(status);
        async Task RegisterAsync() =>
            (await server.NewClient().PostAsync("v1/users", new { email = $"{++newcomers}@example.test", username = $"user{newcomers}", password = Password })).ShouldBe(201);

        Dictionary<string, int> trips = new()
        {
            ["right password"] = await TripsAsync(relay, () => SignInAsync(mira.Email, Password, 201)),
            ["over an earlier session"] = await TripsAsync(
                relay, async () => (await browser.SignInAsync(mira.Email, Password)).ShouldBe(201), async () => browser = await server.SignInAsync(mira)),
            ["wrong password"] = await TripsAsync(relay, () => SignInAsync(mira.Email, "wrong", 401)),
            ["unknown user"] = await TripsAsync(relay, () => SignInAsync("nobody@example.test", "wrong", 401)),
            ["known user with two spellings"] = await TripsAsync(relay, () => SignInAsync("noor@bücher.example", "wrong", 401)),
            ["unknown user with two spellings"] = await TripsAsync(relay, () => SignInAsync("nobody@bücher.example", "wrong", 401)),
            ["registration"] = await TripsAsync(relay, RegisterAsync),
        };
        var signOut = await TripsAsync(
            relay, async () => (await browser.DeleteAsync("v1/sessions/current")).ShouldBe(204), async () => browser = await server.SignInAsync(mira));

        trips.Should().AllSatisfy(count => count.Value.Should().Be(4, count.Key));
        signOut.Should().Be(2);
    }

    [Fact]
    public async Task A_hidden_registration_takes_as_many_round_trips_for_a_taken_email_address_as_for_a_free_one()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        using var relay = new CountingRelay(database.Url);
        await using var server = await relay.StartQuietServerAsync(database, "Auth__Registration__RequireVerifiedEmail=true");
        var newcomers = 0;

        async Task RegisterAsync(int number) =>
            (await server.NewClient().PostAsync("v1/users", new { email = $"{number}@example.test", password = Password })).ShouldBe(202);

        var free = await TripsAsync(relay, () => RegisterAsync(++newcomers));
        var taken = await TripsAsync(relay, () => RegisterAsync(1));

        (free, taken).Should().Be((4, 4));
    }

    [Fact]
    public async Task With_a_distant_database_a_check_does_not_wait_for_the_one_under_way_and_still_sees_a_sign_out()
    {
        await using var database = await SharedPostgres.DirectDatabaseAsync(Engine.Postgres);
        using var relay = new CountingRelay(database.Url) { BeforeAnswerTo = _ => Task.Delay(5) };
        await using var server = await relay.StartQuietServerAsync(database);
        var mira = await server.RegisterAsync();
        var (slow, quick) = (await server.SignInAsync(mira), await server.SignInAsync(mira));
        (await slow.GetAsync("v1/sessions/current")).ShouldBe(200);

        var (isHeld, release) = (new TaskCompletionSource(), new TaskCompletionSource());
        relay.BeforeAnswerTo = _ => isHeld.TrySetResult() ? release.Task : Task.CompletedTask;
        var underWay = slow.GetAsync("v1/sessions/current");
        await isHeld.Task;

        (await quick.GetAsync("v1/sessions/current")).ShouldBe(200);
        (await slow.DeleteAsync("v1/sessions/current")).ShouldBe(204);
        (await slow.GetAsync("v1/sessions/current")).ShouldBe(401);

        await database.QueryAsync("""
            SELECT pg_terminate_backend(pid, 5000) FROM (
                SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND query LIKE '%ORDINALITY%'
                ORDER BY query_start DESC LIMIT 1) borrowed
            """);
        var afterLoss = quick.GetAsync("v1/sessions/current");
        underWay.IsCompleted.Should().BeFalse();
        release.SetResult();
        (await underWay).ShouldBe(200);
        (await afterLoss).ShouldBe(200);
    }

    private static async Task<int> TripsAsync(CountingRelay relay, Func<Task> request, Func<Task>? before = null)
    {
        while (true)
        {
            if (before is not null) await before();
            if (await relay.CountAsync(request) is { } trips) return trips;
        }
    }
}
