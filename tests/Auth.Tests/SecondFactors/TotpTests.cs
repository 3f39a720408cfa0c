using Auth.Infrastructure.Sessions;
using Auth.Tests.Harness;
using Auth.Tests.Links;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.SecondFactors;

public class TotpTests
{
    private const string SecondStep = "v1/sessions/second-factor";

    [Theory, OnBothDatabases]
    public async Task A_code_works_once_within_one_step_and_an_abandoned_enrolment_changes_nothing(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        Task<Reply> TryAsync(string? code) => server.NewClient().SignInAsync(mira.Email, mira.Password, code);
        (await client.PostAsync("v1/me/totp")).ShouldBe(201);
        (await TryAsync(null)).ShouldBe(201);

        var app = await AuthenticatorApp.EnrolAsync(server, client);
        (await client.PostAsync("v1/me/totp")).ShouldBe(201);

        (await TryAsync(app.Code())).ShouldFailWith(401, "invalid_code");
        server.Clock.Advance(AuthenticatorApp.Step * 5);
        foreach (var steps in new[] { -2, 2 }) (await TryAsync(app.Code(steps))).ShouldFailWith(401, "invalid_code");
        foreach (var steps in new[] { -1, 0, 1 }) (await TryAsync(app.Code(steps).Insert(3, " "))).ShouldBe(201);
        (await TryAsync(app.Code(1))).ShouldFailWith(401, "invalid_code");
    }

    [Theory, OnBothDatabases]
    public async Task Of_twenty_requests_to_two_instances_with_one_code_one_succeeds(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine, "Auth__Throttling__Enabled=false");
        await using var other = await server.StartAnotherAsync();
        var mira = await server.RegisterAsync();
        var app = await AuthenticatorApp.EnrolAsync(server, mira);

        foreach (var code in new[] { app.NextCode(), app.RecoveryCodes[0] })
        {
            var replies = await Task.WhenAll(Enumerable.Range(0, 20).Select(i => (i % 2 == 0 ? server : other).NewClient().SignInAsync(mira.Email, mira.Password, code)));
            replies.Select(reply => reply.Status).Order().Should().Equal([201, .. Enumerable.Repeat(401, 19)]);
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_challenge_is_no_session_gives_one_and_expires(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var (mira, client) = (await server.RegisterAsync(), server.NewClient());
        var app = await AuthenticatorApp.EnrolAsync(server, mira);
        async Task<string> ChallengeAsync() => (await client.SignInAsync(mira.Email, mira.Password)).ShouldFailWith(401, "second_factor_required")["challenge"];
        var (challenge, late) = (await ChallengeAsync(), await ChallengeAsync());

        (await new TestClient(server.BaseUrl) { Bearer = challenge }.GetAsync("v1/me")).ShouldBe(401);
        (await client.PostAsync($"{SecondStep}/totp", new { challenge })).ShouldFailWith(401, "second_factor_required");
        (await client.PostAsync(SecondStep, new { challenge, code = app.WrongCode() })).ShouldFailWith(401, "invalid_code");
        (await client.PostAsync(SecondStep, new { challenge, code = app.NextCode() })).ShouldBe(201);
        (await client.PostAsync(SecondStep, new { challenge, code = app.NextCode() })).ShouldFailWith(401, "invalid_challenge");
        server.Clock.Advance(TimeSpan.FromMinutes(4));
        (await client.PostAsync(SecondStep, new { challenge = late, code = app.Code() })).ShouldFailWith(401, "invalid_challenge");
    }

    [Fact]
    public async Task One_counter_covers_both_kinds_of_code_and_neither_the_password_nor_a_reset_clears_it()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Throttling__AccountFailures=2");
        var (mira, client) = (await server.RegisterAsync(), server.NewClient());
        var app = await AuthenticatorApp.EnrolAsync(server, mira);
        var right = app.NextCode();

        foreach (var code in new[] { app.WrongCode(), "not-a-recovery-code" }) (await client.SignInAsync(mira.Email, mira.Password, code)).ShouldFailWith(401, "invalid_code");
        (await server.SpendAsync("password-resets", (await server.MailResetAsync(mira.Email)).Token)).ShouldBe(204);

        (await client.SignInAsync(mira.Email, LinkSteps.NewPassword)).ShouldFailWith(401, "second_factor_required");
        (await client.SignInAsync(mira.Email, LinkSteps.NewPassword, right)).ShouldBe(429);
    }

    [Fact]
    public async Task Auth_js_clients_are_asked_for_the_code_and_send_it_with_the_password()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite);
        var mira = await server.RegisterAsync();
        var app = await AuthenticatorApp.EnrolAsync(server, mira);

        foreach (var (version, expected) in new[] { (AuthJsVersion.V4, "error=second_factor_required"), (AuthJsVersion.V5, "code=second_factor_required") })
        {
            var client = server.NewClient();
            (await client.SignInByFormAsync(mira, version))["url"].Should().Contain(expected);
            (await client.WhoAmIAsync()).Should().BeNull();
            await client.PostFormAsync("callback/credentials", new { email = mira.Email, password = mira.Password, code = app.NextCode() }, version);
            (await client.WhoAmIAsync()).Should().Be(mira.Id);
        }
    }

    [Theory, OnBothDatabases]
    public async Task Changing_the_factor_takes_a_recent_sign_in_or_both_factors(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        var app = await AuthenticatorApp.EnrolAsync(server, client);
        var fresh = (await client.PostAsync("v1/me/recovery-codes")).ShouldBe(200)["recoveryCodes.0"];
        server.Clock.Advance(TimeSpan.FromHours(2));

        (await client.PostAsync("v1/me/totp"))["code"].Should().Be("reauthentication_required");
        (await client.DeleteAsync("v1/me/totp", new { currentPassword = mira.Password }))["code"].Should().Be("reauthentication_required");
        (await client.DeleteAsync("v1/me/totp", new { currentPassword = mira.Password, code = app.RecoveryCodes[0] })).ShouldFailWith(400, "invalid_code");
        (await client.DeleteAsync("v1/me/totp", new { currentPassword = mira.Password, code = fresh.ToUpperInvariant() })).ShouldBe(204);

        (await (await server.SignInAsync(mira)).GetAsync("v1/me/methods"))["recoveryCodes"].Should().Be("0");
    }

    [Theory, OnBothDatabases]
    public async Task A_factor_survives_a_rotation_of_the_secret_and_the_old_ones_removal(Engine engine)
    {
        const string Next = "the-next-secret-for-tests-also-long-enough-4567";
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var app = await AuthenticatorApp.EnrolAsync(server, mira);
        await server.StopAsync();

        foreach (var setting in new[] { $"AUTH_SECRET_1={Next}", $"AUTH_SECRET={Next}" })
        {
            await using var rotated = await server.StartAnotherAsync(setting);
            (await rotated.NewClient().SignInAsync(mira.Email, mira.Password, app.NextCode())).ShouldBe(201);
        }
    }

    [Theory, OnBothDatabases]
    public async Task A_role_can_be_made_to_enrol_before_any_session(Engine engine)
    {
        await using var legacy = await FakeSystem.StartAsync(post => Results.Json(new { id = post["fields.username"], roles = new[] { post["fields.username"] } }));
        await using var server = await TestAuthServer.StartAsync(engine, [.. legacy.AsProvider(), "Auth__SecondFactor__RequiredForRoles=admin"]);
        var client = server.NewClient();
        Task<Reply> SignInAsync(string username) => client.PostAsync("v1/sessions/providers/legacy", new { fields = new { username, password = "any" } });
        (await SignInAsync("guest")).ShouldBe(201);

        var challenge = (await SignInAsync("admin")).ShouldFailWith(401, "second_factor_enrolment_required")["challenge"];
        (await client.PostAsync(SecondStep, new { challenge, code = "123456" })).ShouldFailWith(401, "invalid_code");
        var app = new AuthenticatorApp((await client.PostAsync($"{SecondStep}/totp", new { challenge })).ShouldBe(201)["secret"], server.Clock);
        var started = (await client.PostAsync(SecondStep, new { challenge, code = app.Code() })).ShouldBe(201);

        started.Json!["recoveryCodes"]!.AsArray().Should().HaveCount(10);
        client.Bearer = started["token"];
        (await client.DeleteAsync("v1/me/totp")).ShouldFailWith(409, "second_factor_compulsory");
    }

    [Theory, OnBothDatabases]
    public async Task A_change_of_factor_voids_the_sign_ins_that_were_waiting_for_a_code(Engine engine)
    {
        await using var server = await TestAuthServer.StartAsync(engine);
        var mira = await server.RegisterAsync();
        var client = await server.SignInAsync(mira);
        await AuthenticatorApp.EnrolAsync(server, client);
        var challenge = (await server.NewClient().SignInAsync(mira.Email, mira.Password))["challenge"];

        (await client.DeleteAsync("v1/me/totp")).ShouldBe(204);

        (await server.NewClient().PostAsync("v1/sessions/second-factor/totp", new { challenge })).ShouldFailWith(401, "invalid_challenge");
    }
}
