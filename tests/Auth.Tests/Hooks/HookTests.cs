using System.Collections.Concurrent;
using Auth.Application.Hooks;
using Auth.Infrastructure.Sessions;
using Auth.Tests.AuthJs;
using Auth.Tests.Credentials;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Auth.Tests.Hooks;

public class HookTests
{
    private const string Secret = $"Auth__Hooks__Secret={FakeSystem.Secret}";
    private const string Patient = "Auth__Hooks__Timeout=00:00:15";

    [Theory, OnBothDatabases("database"), OnBothDatabases("jwt")]
    public async Task A_webhook_adds_claims_but_cannot_replace_the_servers_own(Engine engine, string strategy)
    {
        await using var app = await FakeSystem.StartAsync(_ => Results.Json(new { allow = true, claims = new { plan = "pro", id = "another" } }));
        await using var server = await TestAuthServer.StartAsync(engine, Secret, Patient, $"Auth__Hooks__SignInUrl={app.Url}", $"Auth__Session__Strategy={strategy}");
        var (mira, client) = (await server.RegisterAsync(), server.NewClient());

        await client.SignInByFormAsync(mira);

        var session = await client.GetAsync("session");
        (session["user.id"], session["user.plan"]).Should().Be((mira.Id, "pro"));
        var asked = app.Received.Single();
        (asked["type"], asked["data.user.id"], asked["data.method"]).Should().Be(("user.signing_in", mira.Id, "credentials"));
        if (strategy == "jwt") ((string?)(await new NextAuthJwt(AuthJsVersion.V5).GetTokenAsync(client))?["plan"]).Should().Be("pro");
    }

    [Fact]
    public async Task A_webhook_that_refuses_fails_or_times_out_lets_nobody_in()
    {
        await using var app = await FakeSystem.StartAsync(_ => Results.Json(new { allow = false, code = "unpaid" }));
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, Secret, Patient, $"Auth__Hooks__SignInUrl={app.Url}");
        await using var impatient = await server.StartAnotherAsync("Auth__Hooks__Timeout=00:00:01");
        var mira = await server.RegisterAsync();
        Task<Reply> TryAsync(TestAuthServer at) => at.NewClient().SignInAsync(mira.Email, mira.Password);

        (await TryAsync(server)).ShouldFailWith(403, "unpaid");
        app.Answer = _ => Results.Text("{}");
        (await TryAsync(server)).ShouldFailWith(403, "access_denied");
        string[] garbled = ["", "null", """{"allow":true,"claims":{"a":1,"a":2}}""", """{"allow":true,"claims":{"a":"\ud800"}}"""];
        foreach (var answer in garbled.Select(body => Results.Text(body)).Append(Results.StatusCode(500)))
        {
            app.Answer = _ => answer;
            (await TryAsync(server)).ShouldFailWith(503, "hook_failed");
        }

        app.Answer = _ => FakeSystem.Silence;
        (await TryAsync(impatient)).ShouldFailWith(503, "hook_failed");
        (await server.Database.CountAsync("auth_sessions")).Should().Be(0);
    }

    [Theory, OnBothDatabases]
    public async Task Every_kind_of_event_reaches_the_webhook_signed(Engine engine)
    {
        await using var legacy = await FakeSystem.StartWithMiraAsync();
        await using var app = await FakeSystem.StartAsync(_ => Results.NoContent());
        await using var server = await TestAuthServer.StartAsync(engine, [.. legacy.AsProvider(), Secret, Patient, $"Auth__Hooks__EventsUrl={app.Url}"]);
        var client = server.NewClient();

        client.Bearer = (await server.SignInWithAsync("legacy"))["token"];
        (await client.PatchAsync("v1/me", new { name = "Mirá" })).ShouldBe(200);
        (await client.DeleteAsync("v1/sessions/current")).ShouldBe(204);
        client.Bearer = (await server.SignInWithAsync("legacy"))["token"];
        (await client.DeleteAsync("v1/me")).ShouldBe(204);
        await Programs.UntilAsync(async () => await server.Database.CountAsync("auth_outbox") == 0, "the outbox to empty");

        app.Received.Select(post => post["type"]).Should().BeEquivalentTo(
            "user.created", "account.linked", "user.signed_in", "user.updated", "user.signed_out", "user.signed_in", "user.deleted");
        var updated = app.Received.Single(post => post["type"] == "user.updated");
        updated["data.user.name"].Should().Be("Mirá");
        (await updated.VerifyAsync()).Should().Be("genuine");
    }

    [Fact]
    public async Task A_class_refuses_a_sign_in_and_hears_an_event_again_after_failing()
    {
        var own = new OwnHooks();
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, services => services.AddSingleton<ISignInHook>(own).AddSingleton<IUserEventListener>(own));
        var mira = await server.RegisterAsync();

        (await server.NewClient().SignInAsync(mira.Email, mira.Password)).ShouldFailWith(403, "not_invited");
        await Programs.UntilAsync(
            () =>
            {
                if (!own.Heard.IsEmpty) server.Clock.Advance(TimeSpan.FromSeconds(1));
                return Task.FromResult(own.Heard.Count > 1);
            },
            "the event to be repeated");

        own.Heard.Distinct().Should().ContainSingle().Which.Type.Should().Be("user.created");
    }

    private sealed class OwnHooks : ISignInHook, IUserEventListener
    {
        public ConcurrentQueue<(string Id, string Type)> Heard { get; } = new();

        public Task<SignInVerdict> BeforeSignInAsync(SignInFacts signIn, CancellationToken ct) => Task.FromResult(new SignInVerdict(false, "not_invited"));

        public Task HearAsync(string id, UserNotice notice, CancellationToken ct)
        {
            Heard.Enqueue((id, notice.Type));
            return Heard.Count == 1 ? throw new InvalidOperationException("Not now.") : Task.CompletedTask;
        }
    }
}
