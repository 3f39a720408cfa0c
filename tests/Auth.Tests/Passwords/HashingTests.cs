using System.Globalization;
using Auth.Infrastructure.Passwords;
using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Passwords;

public class HashingTests
{
    private const string PepperA = "Auth__Passwords__Peppers__a=the-first-pepper-0123456789";
    private const string PepperB = "Auth__Passwords__Peppers__b=the-second-pepper-0123456789";

    [Theory, OnBothDatabases]
    public async Task An_ordinary_password_gets_a_salted_hash_that_any_bcrypt_verifies(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Passwords__BcryptCost=");

        var (mira, noor) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"));

        var hash = await HashOfAsync(server, mira);
        hash.Should().StartWith("$2b$12$").And.NotBe(await HashOfAsync(server, noor));
        BCrypt.Net.BCrypt.Verify(mira.Password, hash).Should().BeTrue();
    }

    [Theory, OnBothDatabases]
    public async Task Every_byte_counts_on_both_sides_of_bcrypts_limit(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        foreach (var (letter, length) in new[] { ('z', 71), ('z', 72), ('z', 73), ('z', 256), ('ж', 36), ('語', 64) })
        {
            var user = await server.RegisterAsync($"{length}@example.test", new string(letter, length));

            foreach (var near in new[] { user.Password[..^1], user.Password[..^1] + (char)(letter - 1), user.Password + letter })
            {
                (await server.NewClient().SignInAsync(user.Email, near)).ShouldFailWith(401, "invalid_credentials");
            }

            await server.SignInAsync(user);
        }
    }

    [Theory, OnBothDatabases]
    public async Task Either_form_of_an_accent_signs_in_but_space_and_case_count(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        string[] forms = [" Caf\u00e9 cr\u00e8me ", " Cafe\u0301 cre\u0300me "];

        foreach (var chosen in forms)
        {
            var user = await server.RegisterAsync($"{chosen.Length}@example.test", chosen);

            foreach (var typed in forms) (await server.NewClient().SignInByFormAsync(user with { Password = typed })).Location.Should().Be(server.Origin);
            foreach (var typed in new[] { chosen.Trim(), chosen.ToLowerInvariant(), " Cafe creme " }) (await server.NewClient().SignInAsync(user.Email, typed)).ShouldBe(401);
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_pepper_is_added_rotated_and_retired_one_sign_in_at_a_time(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        (string[] Settings, string Mark)[] stages =
        [
            ([PepperA, "Auth__Passwords__PepperId=a"], "hmac:a:"),
            ([PepperA, PepperB, "Auth__Passwords__PepperId=b"], "hmac:b:"),
            ([PepperB, "Auth__Passwords__PepperId=none"], "$2b$"),
        ];

        foreach (var (settings, mark) in stages)
        {
            await using var next = await server.StartAnotherAsync(settings);
            await next.SignInAsync(mira);
            (await HashOfAsync(server, mira)).Should().StartWith(mark);
        }

        await server.SignInAsync(mira);
    }

    [Theory, OnBothDatabases]
    public async Task A_peppered_hash_is_useless_without_its_pepper(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, PepperA, "Auth__Passwords__PepperId=a");
        var mira = await server.RegisterAsync();
        await using var wrong = await server.StartAnotherAsync($"{PepperA}x");
        await using var missing = await TestAuthServer.StartAsync(server.Database);

        (await wrong.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "invalid_credentials");
        (await missing.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "invalid_credentials");

        missing.Log.Text.Should().Contain("Auth__Passwords__Peppers__a");
    }

    [Theory, OnBothDatabases]
    public async Task A_hash_rises_to_a_higher_cost_at_sign_in_and_never_falls(Engine engine)
    {
        await using var cheap = await TestAuthServer.StartAsync(engine);
        var mira = await cheap.RegisterAsync();
        await using var dear = await cheap.StartAnotherAsync("Auth__Passwords__BcryptCost=6");

        (await dear.NewClient().SignInAsync(mira.Email, "wrong")).ShouldBe(401);
        (await HashOfAsync(dear, mira)).Should().StartWith("$2b$04$");
        await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => dear.SignInAsync(mira)));
        await cheap.SignInAsync(mira);

        (await HashOfAsync(dear, mira)).Should().StartWith("$2b$06$");
    }

    [Theory, OnBothDatabases]
    public async Task An_unknown_user_and_a_missing_or_damaged_hash_answer_as_a_wrong_password_does(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__AccountFailures=50");
        var (mira, client) = (await server.RegisterAsync(), server.NewClient());
        var hash = await HashOfAsync(server, mira);
        var wrong = (await client.SignInAsync(mira.Email, "wrong")).ShouldFailWith(401, "invalid_credentials");
        List<Reply> others = [await client.SignInAsync("nobody@example.test", mira.Password)];

        foreach (var damaged in new[] { null, "", mira.Password, hash[..^1], $"$2b$99{hash[6..]}", $"$9z{hash[3..]}", "hmac:none:", "hmac:", "import:", "import:bcrypt:x" })
        {
            await server.Database.QueryAsync($"UPDATE auth_users SET password_hash = {(damaged is null ? "NULL" : $"'{damaged}'")}");
            others.Add(await client.SignInAsync(mira.Email, mira.Password));
        }

        others.Should().AllSatisfy(reply => (reply.Status, reply.Text, reply.Cookies.Count).Should().Be((401, wrong.Text, 0)));
    }

    [Theory, OnBothDatabases]
    public async Task While_the_queue_is_full_whatever_costs_a_hash_is_503_and_sessions_are_still_read(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Passwords__Workers=1");
        var (mira, noor, client) = (await server.RegisterAsync(), await server.RegisterAsync("noor@example.test"), server.NewClient());
        await server.Database.QueryAsync($"UPDATE auth_users SET password_hash = NULL WHERE id = '{noor.Id}'");
        var signedIn = await server.SignInAsync(mira);
        var (workers, started, gate) = (server.Services.GetRequiredService<HashingWorkers>(), new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously), new TaskCompletionSource<bool>());
        var running = workers.RunAsync(() => started.TrySetResult() && gate.Task.Result, CancellationToken.None);
        await started.Task;
        var waiting = Enumerable.Range(0, 128).Select(_ => workers.RunAsync(() => true, CancellationToken.None)).ToList();

        foreach (var login in new[] { mira.Email, noor.Email, "nobody@example.test" })
        {
            (await client.SignInAsync(login, mira.Password)).ShouldFailWith(503, "server_busy").Header("Retry-After").Should().Be("5");
        }

        (await client.PostAsync("v1/users", new { username = "late", password = mira.Password })).ShouldFailWith(503, "server_busy");
        (await client.SignInByFormAsync(mira, AuthJsVersion.V5)).ShouldBe(503)["url"].Should().EndWith("code=server_busy");
        (await signedIn.GetAsync("v1/me")).ShouldBe(200);

        gate.SetResult(true);
        (await Task.WhenAll(waiting.Append(running))).Should().OnlyContain(result => result.Error == null);
        await server.SignInAsync(mira);
    }

    [Fact]
    public async Task Hashing_threads_give_way_to_those_that_answer_requests()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Niceness is read from /proc.");
        static int Niceness() => int.Parse(File.ReadAllText("/proc/thread-self/stat").Split(") ")[^1].Split(' ')[16], CultureInfo.InvariantCulture);
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);

        var hashing = await server.Services.GetRequiredService<HashingWorkers>().RunAsync(Niceness, default);

        hashing.Value.Should().Be(Math.Min(Niceness() + 3, 19));
    }

    [Fact]
    public void A_refusal_is_topped_up_to_the_work_of_one_hash_at_todays_cost()
    {
        foreach (var paid in new int?[] { null, 4, 11, 12 })
        {
            ((1 << paid ?? 0) + PasswordHasher.CostsOwed(paid, today: 12).Sum(cost => 1 << cost)).Should().Be(1 << 12);
        }

        PasswordHasher.CostsOwed(14, today: 12).Should().BeEmpty();
    }

    [Fact]
    public async Task A_plain_hash_is_kept_as_it_is_is_made_only_under_72_bytes_and_takes_no_repeat_after_a_NUL()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var (mira, edge) = (await server.RegisterAsync(), await server.RegisterAsync("edge@example.test", new string('z', 72)));
        var plain = await HashOfAsync(server, mira);

        (await server.NewClient().SignInAsync(mira.Email, $"{mira.Password}\0{mira.Password}")).ShouldFailWith(401, "invalid_credentials");
        await server.SignInAsync(mira);

        (await HashOfAsync(server, mira)).Should().Be(plain);
        (await HashOfAsync(server, edge)).Should().StartWith("hmac:none:");
    }

    private static async Task<string> HashOfAsync(TestAuthServer server, TestUser user) =>
        (string)(await server.Database.QueryAsync($"SELECT password_hash FROM auth_users WHERE id = '{user.Id}'"))[0][0];
}
