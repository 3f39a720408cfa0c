using Auth.Tests.Harness;

namespace Auth.Tests.Passwords;

public class PolicyTests
{
    [Theory, OnBothDatabases]
    public async Task By_default_only_length_and_guessability_count(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Brand__Name=Blue Finch");

        await JudgesAsync(server, new()
        {
            ["zqxjkvb"] = "at least 8",
            ["zqxjkvbw"] = null,
            ["        "] = null,
            [Repeat("🔑", 7)] = "at least 8",
            [Repeat("e\u0301", 7)] = "at least 8",
            [Repeat("🔑", 256)] = null,
            [Repeat("z", 257)] = "at most 256",
            ["password"] = "too common",
            ["QWERTYuiop"] = "too common",
            ["BlueFinch2026!"] = "site's name",
            ["a blue finch sang"] = null,
        });
    }

    [Theory, OnBothDatabases]
    public async Task Optional_rules_bind_new_passwords_and_leave_old_ones_alone(Engine engine)
    {
        await using var before = await TestAuthServer.StartAsync(engine);
        var mira = await before.RegisterAsync(password: "only lower case, and rather long");
        await using var server = await before.StartAnotherAsync("Auth__Passwords__RequireUppercase=true", "Auth__Passwords__RequireLowercase=true",
            "Auth__Passwords__RequireDigit=true", "Auth__Passwords__MinLength=10", "Auth__Passwords__MaxLength=16");

        await JudgesAsync(server, new()
        {
            ["plum orchard 4"] = "upper-case",
            ["PLUM ORCHARD 4"] = "lower-case",
            ["Plum orchard"] = "digit",
            ["Plum or 4"] = "at least 10",
            ["Plum orchards 412"] = "at most 16",
            ["Сливовый сад 4"] = null,
        });
        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldBe(201);
    }

    [Fact]
    public async Task A_password_made_only_of_the_operators_local_words_is_refused()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Brand__Name=Finch", "Auth__Passwords__LocalWords=Nest, Nestbox,,2026,Malmö");

        await JudgesAsync(server, new()
        {
            ["Nestbox-2026!"] = "words tied to it",
            ["finchNEST99"] = "words tied to it",
            ["Malmo\u0308 12345"] = "words tied to it",
            ["a nest in malmö"] = null,
            ["90417-55218"] = null,
        });
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    /// <param name="reasons">By password: part of the reason for refusing it, or null if it is accepted.</param>
    private static async Task JudgesAsync(TestAuthServer server, Dictionary<string, string?> reasons)
    {
        foreach (var (password, reason) in reasons)
        {
            var reply = await server.NewClient().PostAsync("v1/users", new { username = $"{Guid.NewGuid()}", password });
            if (reason is null) reply.ShouldBe(201);
            else reply.ShouldFailWith(400, "validation_failed")["errors.password.0"].Should().Contain(reason);
        }
    }
}
