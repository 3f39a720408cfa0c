using Auth.Tests.Harness;

namespace Auth.Tests.Throttling;

public class AddressLimitTests
{
    private const string ThreeFailures = "Auth__Throttling__AddressFailures=3";
    private const string Warning = "All traffic comes through the proxy at 127.0.0.1";

    [Theory, OnBothDatabases]
    public async Task An_address_that_sprays_names_waits_while_other_addresses_and_known_browsers_go_on(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Guesses.BehindProxy, ThreeFailures);
        var mira = await server.RegisterAsync();
        var (known, fresh) = (server.ClientAt("203.0.113.1"), server.ClientAt("203.0.113.1"));
        await known.SignInByFormAsync(mira);

        await SprayAsync(server, "203.0.113.1", "203.0.113.1", "203.0.113.1");

        (await fresh.SignInAsync(mira.Email, mira.Password)).ShouldBeThrottled().Should().Be(600);
        (await known.WhoAmIAsync()).Should().Be(mira.Id);
        (await known.SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
        (await server.ClientAt("203.0.113.2").SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
        server.Clock.Advance(TimeSpan.FromMinutes(10));
        (await fresh.SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
    }

    [Theory, OnBothDatabases]
    public async Task Successes_and_session_reads_neither_spend_nor_refill_an_addresss_allowance(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, ThreeFailures);
        var mira = await server.RegisterAsync();

        for (var round = 0; round < 3; round++)
        {
            for (var i = 0; i < 4; i++) (await (await server.SignInAsync(mira)).GetAsync("v1/sessions/current")).ShouldBe(200);
            (await server.NewClient().GetAsync("v1/sessions/current")).ShouldBe(401);
            await server.NewClient().FailAsync($"name{round}", 1);
        }

        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBeThrottled();
    }

    [Theory, OnBothDatabases]
    public async Task An_office_behind_one_address_signs_up_mistypes_and_signs_in_all_at_once(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        await Task.WhenAll(Enumerable.Range(0, 40).Select(async i =>
        {
            var colleague = await server.RegisterAsync($"colleague{i}@example.test");
            await server.NewClient().FailAsync(colleague.Email, 2);
            await server.SignInAsync(colleague);
        }));

        (await server.Database.CountAsync("auth_sessions")).Should().Be(40);
    }

    [Theory, OnBothDatabases]
    public async Task One_client_has_one_counter_however_its_address_is_written(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Proxies__Trusted=127.0.0.1, 10.0.0.0/8", ThreeFailures);
        (string[] Same, string Neighbour)[] clients =
        [
            (["2001:db8:1:1::1", "2001:DB8:1:1:ffff::2", "[2001:db8:1:1::3]:4711", "2001:db8:1:1:a:b:c:d"], "2001:db8:1:2::1"),
            (["198.51.100.1", "::ffff:198.51.100.1", "198.51.100.1:4711", "::ffff:c633:6401"], "::ffff:198.51.100.2"),

            // Only the rightmost entry that is no listed proxy counts: the client wrote whatever stands left of it.
            (["192.0.2.1, 203.0.113.9", "192.0.2.2,203.0.113.9, 10.1.1.1", "junk, 10.2.2.2, 203.0.113.9", "203.0.113.9"], "203.0.113.9, 192.0.2.1"),

            // What the proxy could not name is counted against the proxy.
            (["unknown", "192.0.2.7, _hidden", "", "999.1.1.1"], "192.0.2.7"),
        ];

        foreach (var (same, neighbour) in clients)
        {
            await SprayAsync(server, same[..3]);

            (await server.ClientAt(same[3]).SignInAsync("anyone", Guesses.Wrong)).ShouldBeThrottled();
            await SprayAsync(server, neighbour);
        }

        server.Log.Text.Should().NotContain("All traffic");
    }

    [Theory, OnBothDatabases]
    public async Task A_forwarded_address_from_an_unlisted_peer_is_ignored_and_the_log_warns_once(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, ThreeFailures);
        await SprayAsync(server, "203.0.113.1", "203.0.113.2", "203.0.113.3");
        server.Log.Text.Should().NotContain(Warning);

        for (var i = 4; i < 15; i++) (await server.ClientAt($"203.0.113.{i}").SignInAsync("anyone", Guesses.Wrong)).ShouldBeThrottled();

        server.Log.Text.Split('\n').Should().ContainSingle(line => line.Contains(Warning)).Which.Should().StartWith("Warning").And.Contain("Auth__Proxies__Trusted");
    }

    [Fact]
    public async Task A_NextJs_rewrite_is_warned_of_and_direct_traffic_is_not()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var client = server.NewClient();
        await client.FailAsync("direct", 6);
        server.Log.Text.Should().NotContain(Warning);

        client.Headers["X-Forwarded-Host"] = "app.example.test";
        await client.FailAsync("rewritten", 6);

        server.Log.Text.Should().Contain(Warning);
    }

    [Theory, OnBothDatabases]
    public async Task Registration_is_limited_by_address(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, Guesses.BehindProxy, "Auth__Throttling__Registrations=3");
        Task<Reply> RegisterAsync(string address, int number) =>
            server.ClientAt(address).PostAsync("v1/users", new { username = $"user{number}", password = TestAuthServer.Password });

        var replies = await Task.WhenAll(Enumerable.Range(0, 10).Select(number => RegisterAsync("203.0.113.1", number)));

        replies.Where(reply => reply.Status != 201).Select(reply => reply.ShouldBeThrottled()).Should().Equal(Enumerable.Repeat(600, 7));
        (await server.ClientAt("203.0.113.1").PostFormAsync("signup", new { username = "byform", password = TestAuthServer.Password })).ShouldBe(429);
        (await RegisterAsync("203.0.113.2", 10)).ShouldBe(201);
    }

    /// <summary>One wrong password from each address, each for another name.</summary>
    private static async Task SprayAsync(TestAuthServer server, params string[] addresses)
    {
        foreach (var address in addresses) await server.ClientAt(address).FailAsync($"{Guid.NewGuid()}", 1);
    }
}
