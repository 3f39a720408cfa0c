using Auth.Application.Admin;
using Auth.Domain.Sessions;
using Auth.Domain.Tokens;
using Auth.Tests.Admin;
using Auth.Tests.Cli;
using Auth.Tests.Harness;
using Auth.Tests.Links;

namespace Auth.Tests.Applications;

public class ApplicationSessionTests
{
    [Theory, OnBothDatabases]
    public async Task A_session_lasts_as_the_application_says_and_for_as_long_as_it_is_used(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var app = await Backend.OfAsync(server);
        var (handle, maxAge) = (await app.StartAsync("1", maxAge: 60 * 86_400), TimeSpan.FromDays(60));

        foreach (var pause in new[] { TimeSpan.FromHours(23), maxAge, maxAge })
        {
            server.Clock.Advance(pause);
            (await app.IsLiveAsync(handle)).Should().BeTrue();
        }

        server.Clock.Advance(maxAge + TimeSpan.FromDays(1));
        (await app.IsLiveAsync(handle)).Should().BeFalse();
    }

    [Theory, OnBothDatabases]
    public async Task Whatever_ends_a_user_s_sessions_also_ends_those_not_yet_seen(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (app, admin) = (await Backend.OfAsync(server), await (await server.SignInAdminAsync()).NewBackEndAsync());
        Func<string, string, Task<Reply>>[] endings =
        [
            (_, handle) => app.Client.PostAsync("v1/application/sessions/end", new { handle }),
            (id, _) => app.Client.DeleteAsync($"v1/application/users/{id}/sessions"),
            (id, _) => app.Client.DeleteAsync($"v1/application/users/{id}"),
            (id, _) => admin.DeleteAsync($"v1/admin/users/{id}/sessions"),
            (id, _) => admin.DeleteAsync($"v1/admin/users/{id}"),
            async (id, _) => (await admin.PostAsync($"v1/admin/users/{id}/ban", new { reason = "Spam" })).Status == 204 ? await admin.DeleteAsync($"v1/admin/users/{id}/ban") : null!,
            (_, _) => admin.DeleteAsync("v1/admin/sessions"),
        ];

        foreach (var (number, end) in endings.Index())
        {
            var (id, handle, earlier) = ($"{number}", RandomToken.Create(), server.Clock.GetUtcNow());
            (await app.AdoptsAsync(id, handle)).Should().BeTrue();
            server.Clock.Advance(TimeSpan.FromSeconds(1));
            (await end(id, handle)).ShouldBe(204);
            server.Clock.Advance(TimeSpan.FromSeconds(1));

            new[] { await app.AdoptsAsync(id, handle), await app.AdoptsAsync(id), await app.AdoptsAsync(id, renewedAt: earlier) }.Should().AllBeEquivalentTo(false, "of ending {0}", number);
            (await app.AdoptsAsync(id, renewedAt: server.Clock.GetUtcNow())).Should().BeTrue("a row that the application has made since is a new sign-in");
        }

        (await app.AdoptsAsync("never seen")).Should().BeFalse("everyone was signed out");
    }

    [Theory, OnBothDatabases]
    public async Task Signing_out_of_a_new_session_leaves_an_old_device_signed_in(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var app = await Backend.OfAsync(server);
        (await app.Client.PostAsync("v1/application/sessions/end", new { handle = await app.StartAsync("1") })).ShouldBe(204);

        (await app.AdoptsAsync("1")).Should().BeTrue();
    }

    [Theory, OnBothDatabases]
    public async Task A_second_factor_is_shown_or_the_sign_in_is_refused_with_no_challenge(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (app, mira) = (await Backend.OfAsync(server), await server.RegisterAsync());
        var authenticator = await AuthenticatorApp.EnrolAsync(server, mira);
        Func<string?, Task<Reply>>[] ways =
            [code => app.TryStartAsync(mira.Id, RandomToken.Create(), code), code => app.TryPasswordAsync(mira.Email, mira.Password, RandomToken.Create(), code)];

        foreach (var way in ways)
        {
            (await way(null)).ShouldFailWith(401, "second_factor_required").Text.Should().NotContain("challenge");
            (await way(authenticator.WrongCode())).ShouldFailWith(401, "invalid_code");
            (await way(authenticator.NextCode())).ShouldBe(201);
        }

        (await app.Client.PostAsync("v1/application/sign-ins/screen", new { user = new { id = mira.Id }, provider = "github" })).ShouldFailWith(401, "second_factor_required");
    }

    [Theory]
    [InlineData("Auth__Registration__RequireVerifiedEmail=true", "in", "email_not_verified")]
    [InlineData("Auth__SecondFactor__Required=true", "second_factor_enrolment_required", "second_factor_enrolment_required")]
    [InlineData("Auth__Registration__Enabled=false", "in", "in")]
    public async Task The_application_s_word_and_its_passwords_meet_each_policy(string policy, string onItsWord, string byPassword)
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Postgres, policy);
        var app = await Backend.OfAsync(server);
        static string OutcomeOf(Reply reply) => reply.Status == 201 ? "in" : reply["code"];
        (await app.Client.PostAsync("v1/application/users", new { id = "2", email = "mira@example.test", password = TestAuthServer.Password })).ShouldBe(201);

        OutcomeOf(await app.TryStartAsync("1", RandomToken.Create())).Should().Be(onItsWord);
        OutcomeOf(await app.TryPasswordAsync("mira@example.test", TestAuthServer.Password, RandomToken.Create())).Should().Be(byPassword);
    }

    [Theory, OnBothDatabases]
    public async Task An_import_gives_logins_and_hashes_to_known_users_and_keeps_their_sessions_and_bans(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (app, token) = (await Backend.OfAsync(server), RandomToken.Create());
        var (handle, file, hash) = (SessionHandle.Of(token).Value, Path.Combine(server.Database.Folder, "users.csv"), BCrypt.Net.BCrypt.HashPassword(TestAuthServer.Password, 4));
        (await app.TryStartAsync("1", handle)).ShouldBe(201);
        await app.StartAsync("2");
        await server.SendAsync(new BanUser("2", "Spam"));
        await File.WriteAllLinesAsync(file, ["id,email,password", .. Enumerable.Range(1, 3).Select(id => $"{id},user{id}@example.test,{hash}")]);
        var shell = new Shell(server.Database);

        foreach (var (flags, imported) in new[] { ("--dry-run", 3), ("", 3), ("", 0) })
        {
            var report = Path.Combine(server.Database.Folder, $"{Guid.NewGuid()}.json");
            (await shell.RunAsync($"import {file} --report {report} {flags}")).ShouldExitWith(0);
            (await File.ReadAllTextAsync(report)).Should().MatchRegex($@"""usersImported"":\s*{imported}\b");
        }

        (await app.IsLiveAsync(handle)).Should().BeTrue();
        (await app.TryPasswordAsync("user1@example.test", TestAuthServer.Password, RandomToken.Create())).ShouldBe(201)["id"].Should().Be("1");
        (await app.TryPasswordAsync("user2@example.test", TestAuthServer.Password, RandomToken.Create())).ShouldFailWith(403, "user_banned");

        // After a full move, the application's cookie comes to us.
        var moved = new TestClient(server.BaseUrl) { Cookies = { ["authjs.session-token"] = token } };
        (await moved.WhoAmIAsync()).Should().Be("1");
        await moved.PostFormAsync("signout");
        (await app.IsLiveAsync(handle)).Should().BeFalse();
    }

    [Theory, OnBothDatabases]
    public async Task Registering_gives_a_known_user_a_login_once(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var app = await Backend.OfAsync(server);
        var handle = await app.StartAsync("1");
        Task<Reply> RegisterAsync(string id, string email) => app.Client.PostAsync("v1/application/users", new { id, email, password = TestAuthServer.Password });

        (await RegisterAsync("1", "mira@example.test")).ShouldBe(201)["id"].Should().Be("1");
        (await RegisterAsync("1", "other@example.test")).ShouldFailWith(409, "id_taken");
        (await RegisterAsync("2", "Mira@example.test")).ShouldFailWith(409, "email_taken");
        (await server.Database.CountAsync("auth_users")).Should().Be(1);
        (await app.Relay(handle).GetAsync("account")).ShouldBe(200).Text.Should().Contain("mira@example.test");

        var token = (await server.MailResetAsync("mira@example.test")).Token;
        (await server.NewClient().PostAsync("v1/password-resets/complete", new { token, newPassword = "quince meadow lantern" })).ShouldBe(204);
        (await app.IsLiveAsync(handle)).Should().BeFalse();
    }

    [Theory, OnBothDatabases]
    public async Task What_an_application_does_for_a_user_is_the_user_s_own_act_and_is_erased_with_them(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var app = await Backend.OfAsync(server);
        app.Client.Headers["X-Auth-Client-Address"] = "203.0.113.7";
        await app.Client.PostAsync("v1/application/sessions/end", new { handle = await app.StartAsync("1") });

        var activity = await app.Relay(await app.StartAsync("1")).GetAsync("account/activity");

        activity.ShouldBe(200).Text.Should().Contain("203.0.113.7").And.NotContain("administrator");
        (await server.Database.CountAsync("auth_audit WHERE type = 'signed_out' AND actor = '1' AND address = '203.0.113.7'")).Should().Be(1);

        (await app.Client.DeleteAsync("v1/application/users/1")).ShouldBe(204);
        (await server.Database.CountAsync("auth_audit WHERE address = '203.0.113.7'")).Should().Be(0);
    }

    [Fact]
    public async Task A_user_whom_only_an_application_knows_cannot_claim_a_username()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var app = await Backend.OfAsync(server);

        var refused = await app.Relay(await app.StartAsync("1")).PostFormAsync("account/profile", new { username = "mira" });

        refused.ShouldBe(403);
        (await server.Database.CountAsync("auth_logins")).Should().Be(0);
    }
}
