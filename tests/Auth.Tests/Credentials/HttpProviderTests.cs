using Auth.Tests.Harness;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Credentials;

public class HttpProviderTests
{
    private const string KeepPassword = "Auth__Providers__legacy__KeepPassword=true";

    [Theory, OnBothDatabases]
    public async Task The_other_system_gets_signed_fields_and_decides_every_sign_in(Engine engine)
    {
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(engine, legacy.AsProvider());

        var mira = (await server.SignInWithAsync("legacy")).ShouldBe(201);

        (mira["user.email"], mira["user.name"]).Should().Be(("mira@example.test", "Mira Holt"));
        (await legacy.Received.Single().VerifyAsync()).Should().Be("genuine");
        (await server.SignInWithAsync("legacy"))["user.id"].Should().Be(mira["user.id"]);
        (await server.SignInWithAsync("legacy", password: "wrong")).ShouldFailWith(401, "invalid_credentials");
        (await server.NewClient().SignInAsync("mira", TestAuthServer.Password)).ShouldFailWith(401, "invalid_credentials");
        legacy.Answer = _ => Results.Json(new { code = "plan_expired" }, statusCode: 403);
        (await server.SignInWithAsync("legacy")).ShouldFailWith(401, "plan_expired");
    }

    [Theory, OnBothDatabases]
    public async Task A_linked_users_local_password_is_no_way_round_a_system_that_took_the_id_credentials(Engine engine)
    {
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(engine, [.. legacy.AsProvider("credentials"), "Auth__Providers__credentials__LinkByEmail=true"]);
        var mira = await server.RegisterVerifiedAsync();

        (await server.SignInWithAsync("credentials")).ShouldBe(201)["user.id"].Should().Be(mira.Id);

        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(403, "managed_elsewhere");
    }

    [Fact]
    public async Task A_system_that_is_down_slow_or_garbled_is_an_outage_and_no_wrong_guess()
    {
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. legacy.AsProvider(), "Auth__Throttling__AccountFailures=1"]);
        await using var impatient = await server.StartAnotherAsync("Auth__Providers__legacy__Timeout=00:00:01");
        var working = legacy.Answer;

        foreach (var answer in new[] { Results.StatusCode(500), Results.Redirect("/elsewhere"), Results.Text("<html>"), Results.Text("{}"), Results.Text("[1]") })
        {
            legacy.Answer = _ => answer;
            (await server.SignInWithAsync("legacy")).ShouldFailWith(503, "provider_unavailable");
        }

        legacy.Answer = _ => FakeSystem.Silence;
        (await impatient.SignInWithAsync("legacy")).ShouldFailWith(503, "provider_unavailable");

        legacy.Answer = working;
        (await server.SignInWithAsync("legacy")).ShouldBe(201);
        legacy.Received.Should().OnlyContain(post => post.Path == "/check");
        server.Log.Text.Should().NotContain(TestAuthServer.Password);
    }

    [Theory, OnBothDatabases]
    public async Task A_kept_password_works_without_the_old_system_which_cannot_undo_a_change(Engine engine)
    {
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(engine, [.. legacy.AsProvider(), KeepPassword]);
        var client = server.NewClient();
        client.Bearer = (await server.SignInWithAsync("legacy")).ShouldBe(201)["token"];

        (await server.SignInWithAsync("legacy")).ShouldBe(201);
        (await server.NewClient().SignInAsync("mira@example.test", TestAuthServer.Password)).ShouldBe(201);
        (await client.PutAsync("v1/me/password", new { currentPassword = TestAuthServer.Password, newPassword = "quiet harbour lantern 77" })).ShouldBe(204);

        (await server.SignInWithAsync("legacy")).ShouldFailWith(401, "invalid_credentials");
        legacy.Received.Should().ContainSingle();
    }

    [Fact]
    public async Task A_user_without_a_password_who_is_linked_by_address_keeps_the_old_systems()
    {
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. legacy.AsProvider(), KeepPassword, "Auth__Providers__legacy__LinkByEmail=true"]);
        var mira = await server.RegisterVerifiedAsync();
        await server.Database.QueryAsync("UPDATE auth_users SET password_hash = NULL");

        (await server.SignInWithAsync("legacy")).ShouldBe(201)["user.id"].Should().Be(mira.Id);
        (await server.SignInWithAsync("legacy")).ShouldBe(201)["user.id"].Should().Be(mira.Id);
    }

    [Fact]
    public async Task A_kept_password_that_was_reset_counts_as_used_once_it_signs_in_through_the_provider_s_form()
    {
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, [.. legacy.AsProvider(), KeepPassword]);
        (await server.SignInWithAsync("legacy")).ShouldBe(201);
        await server.Database.QueryAsync("UPDATE auth_users SET has_unused_reset = TRUE");

        (await server.SignInWithAsync("legacy")).ShouldBe(201);

        (await server.Database.CountAsync("auth_users WHERE has_unused_reset")).Should().Be(0);
    }
}
