using Auth.Tests.Harness;

namespace Auth.Tests.Users;

public class LoginTests
{
    private const string Password = TestAuthServer.Password;

    [Theory, OnBothDatabases]
    public async Task Space_and_letter_case_make_no_difference_to_a_login(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var client = server.NewClient();

        var user = await client.PostAsync("v1/users", new { email = " Émile.I@Example.TEST ", username = " Οδυσσευς ", password = Password });

        (user.ShouldBe(201)["email"], user["username"]).Should().Be(("émile.i@example.test", "Οδυσσευς"));
        foreach (var email in new[] { "ÉMILE.I@EXAMPLE.TEST", "\te\u0301mile.i@example.test\u00a0", "émile.i＠example.test" })
        {
            (await client.SignInAsync(email, Password)).ShouldBe(201)["user.id"].Should().Be(user["id"]);
            (await client.PostAsync("v1/users", new { email, password = Password })).ShouldFailWith(409, "email_taken");
        }

        foreach (var username in new[] { "ΟΔΥΣΣΕΥΣ", " οδυσσευσ" })
        {
            (await client.SignInAsync(username, Password)).ShouldBe(201)["user.id"].Should().Be(user["id"]);
            (await client.PostAsync("v1/users", new { username, password = Password })).ShouldFailWith(409, "username_taken");
        }
    }

    [Theory, OnBothDatabases]
    public async Task Dots_and_tags_make_another_address(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        foreach (var email in new[] { "mira@example.test", "mi.ra@example.test", "mira+shop@example.test", "m_ra@example.test", "o'mira%@example.test" })
        {
            var user = await server.RegisterAsync(email);
            (await server.NewClient().SignInAsync(email, Password))["user.id"].Should().Be(user.Id);
        }
    }

    [Theory, OnBothDatabases]
    public async Task An_address_that_could_be_read_as_another_or_a_username_that_looks_like_one_is_refused(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        string[] addresses =
        [
            "a@example.test,b@example.test", "a@example.test，b@example.test", "a@example.test;b", "a@b＠example.test", "\"a@evil.test\"@example.test",
            "Mira <a@example.test>", "a@example.test\r\nBcc: b@example.test", "a(b)@example.test", "=?utf-8?q?b?=@example.test", "a b@example.test",
            "a@", "@example.test", "a..b@example.test", "a@example", $"{new string('a', 65)}@example.test",
        ];

        foreach (var email in addresses)
        {
            (await server.NewClient().PostAsync("v1/users", new { email, password = Password })).ShouldBe(400)["errors.email.0"].Should().Contain("one email address");
        }

        foreach (var username in new[] { "mira@example.test", "mira＠example.test", "mi\u200bra", "mi\nra", new string('m', 65) })
        {
            (await server.NewClient().PostAsync("v1/users", new { username, password = Password })).ShouldBe(400)["errors.username.0"].Should().Contain("A username");
        }
    }

    [Theory, OnBothDatabases]
    public async Task Users_with_only_a_username_sign_in_by_either_field_of_a_form(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = (await server.NewClient().PostAsync("v1/users", new { username = "mira", password = Password })).ShouldBe(201);
        (await server.NewClient().PostAsync("v1/users", new { username = "noor", email = "", password = Password })).ShouldBe(201).Json!["email"].Should().BeNull();

        foreach (var form in new object[] { new { username = "mira", password = Password }, new { email = "Mira", password = Password } })
        {
            var browser = server.NewClient();
            await browser.PostFormAsync("callback/credentials", form);
            (await browser.WhoAmIAsync()).Should().Be(mira["id"]);
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_registration_cannot_choose_its_id_roles_or_verified_state(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);

        var user = await server.NewClient().PostAsync("v1/users",
            new { email = "mira@example.test", password = Password, id = "1", roles = new[] { "admin" }, emailVerified = "2020-01-01T00:00:00Z" });

        Guid.Parse(user.ShouldBe(201)["id"]).Version.Should().Be(7);
        user["roles"].Should().Be("[]");
        user.Json!["emailVerified"].Should().BeNull();
        user.Text.Should().NotContainAny("$2b$", "assword");
    }

    [Theory, OnBothDatabases]
    public async Task With_registration_off_no_surface_makes_a_user(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Registration__Enabled=false");
        var newcomer = new { email = "mira@example.test", password = Password };

        (await server.NewClient().PostAsync("v1/users", newcomer)).ShouldFailWith(403, "registration_disabled");
        (await server.NewClient().PostFormAsync("signup", newcomer)).ShouldBe(403);
        (await server.NewClient().SignInAsync(newcomer.email, Password)).ShouldBe(401);

        (await server.Database.CountAsync("auth_users")).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task With_OnFirstSignIn_an_unknown_login_is_registered_once_under_the_usual_rules(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Registration__OnFirstSignIn=true");

        var tabs = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => server.NewClient().SignInAsync("Mira@example.test", Password)));

        tabs.Select(tab => tab.ShouldBe(201)["user.id"]).Distinct().Should().ContainSingle();
        (await server.NewClient().SignInAsync("mira@example.test", "another good password")).ShouldFailWith(401, "invalid_credentials");
        (await server.NewClient().SignInAsync("noor", "short")).ShouldBe(400)["errors.password.0"].Should().Contain("at least 8");
        (await server.NewClient().SignInAsync("noor", Password)).ShouldBe(201)["user.username"].Should().Be("noor");
        (await server.Database.CountAsync("auth_users")).Should().Be(2);
    }
}
