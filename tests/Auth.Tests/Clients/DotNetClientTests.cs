using System.Net;
using System.Text;
using Auth.Client;
using Auth.Tests.Harness;
using Microsoft.AspNetCore.Http;

namespace Auth.Tests.Clients;

public class DotNetClientTests
{
    private static readonly CancellationToken Ct = TestContext.Current.CancellationToken;

    [Fact]
    public async Task It_registers_signs_in_through_a_second_factor_edits_and_pages()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Fields__seats__Type=number", "Auth__Fields__seats__SetBy=user");
        var key = (await server.SendAsync(new Application.ApiKeys.CreateApiKey("shop"))).Value.Key;
        var auth = new AuthServerClient($"{server.BaseUrl}/").WithKey(key).ForVisitor(IPAddress.Parse("203.0.113.7"), "Shöp/1");

        var mira = await auth.RegisterUserAsync(new() { Email = "mira+1@example.test", Password = TestAuthServer.Password, Name = "Mira", Fields = new() { ["seats"] = 3 } }, Ct);
        var authenticator = await AuthenticatorApp.EnrolAsync(server, new TestUser(mira!.Id, mira.Email!, TestAuthServer.Password));
        var held = await FailureOf(auth.SignInWithCredentialsAsync(new() { Login = mira.Email!, Password = TestAuthServer.Password }, Ct));
        var session = await auth.CompleteSecondFactorAsync(new() { Challenge = held.Challenge!, Code = authenticator.NextCode() }, Ct);
        var edited = await auth.WithToken(session.Token).UpdateMeAsync(new() { Fields = new() { ["seats"] = null } }, Ct);

        ((int?)mira.Fields!["seats"], held.Code, edited.Name, edited.Fields!["seats"]).Should().Be((3, ErrorCodes.SecondFactorRequired, "Mira", null));
        session.ToString().Should().NotContain(session.Token);
        (await auth.ListUsersAsync(new() { Search = "mira+1" }, Ct)).Items.Should().ContainSingle();
        var signIns = await auth.EnumerateAuditAsync(new() { Address = "203.0.113.7", From = server.Clock.GetUtcNow().AddHours(-1), Limit = 1 }, Ct).ToListAsync(Ct);
        signIns.Select(entry => entry.Type).Should().Equal("profile_changed", "signed_in", "user_created");
        (await FailureOf(auth.WithToken(null).ListUsersAsync(cancellationToken: Ct))).Code.Should().Be(ErrorCodes.Unauthenticated);
        (await FailureOf(auth.GetUserAsync("a/b?c", Ct))).Code.Should().Be(ErrorCodes.UserNotFound);
    }

    [Fact]
    public async Task Errors_carry_their_fields_and_their_wait_and_a_call_can_be_cancelled()
    {
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, "Auth__Throttling__AddressFailures=1");
        await using var silent = await FakeSystem.StartAsync(_ => FakeSystem.Silence);
        var (auth, guess) = (new AuthServerClient(server.BaseUrl), new SignInWithCredentialsRequest { Login = "nobody", Password = "wrong" });

        (await FailureOf(auth.RegisterUserAsync(new() { Email = "mira@example.test", Password = "short" }, Ct))).Errors.Should().ContainKey("password");
        await FailureOf(auth.SignInWithCredentialsAsync(guess, Ct));
        var limited = await FailureOf(auth.SignInWithCredentialsAsync(guess, Ct));
        (limited.Code, limited.Status, limited.RetryAfter).Should().Be((ErrorCodes.TooManyRequests, HttpStatusCode.TooManyRequests, TimeSpan.FromMinutes(10)));

        using var cancelled = new CancellationTokenSource(100);
        await FluentActions.Awaiting(() => new AuthServerClient(silent.Url).GetMeAsync(cancelled.Token)).Should().ThrowAsync<OperationCanceledException>();
    }

    [Fact]
    public async Task A_webhook_is_accepted_only_as_the_server_signed_it_and_only_for_five_minutes()
    {
        await using var system = await FakeSystem.StartAsync(_ => Results.Ok());
        await using var server = await TestAuthServer.StartAsync(Engine.Sqlite, $"Auth__Hooks__EventsUrl={system.Url}", $"Auth__Hooks__Secret={FakeSystem.Secret}");
        var mira = await server.RegisterAsync();
        var post = await Programs.EventuallyAsync(() => Task.FromResult(system.Received.Count > 0 ? system.Received[0] : null), "the webhook");
        Task<Webhook?> VerifyAsync(string body)
        {
            var request = new DefaultHttpContext().Request;
            foreach (var (name, value) in post.Headers) request.Headers[name] = value;
            request.Body = new MemoryStream(Encoding.UTF8.GetBytes(body));
            return Webhook.VerifyAsync(FakeSystem.Secret, request, server.Clock);
        }

        var genuine = await VerifyAsync(post.Body);
        (genuine!.Id, genuine.Type, genuine.User!.Id).Should().Be((post.Headers["webhook-id"], "user.created", mira.Id));
        (await VerifyAsync(post.Body.Replace("mira", "omar"))).Should().BeNull();
        server.Clock.Advance(TimeSpan.FromMinutes(6));
        (await VerifyAsync(post.Body)).Should().BeNull();
    }

    private static async Task<AuthServerException> FailureOf(Task call) => (await FluentActions.Awaiting(() => call).Should().ThrowAsync<AuthServerException>()).Which;
}
